import { type Migration, sql } from "../../../database/migrations/migration.ts"

export const createRequestNotes: Migration = sql`
  create table request_notes (
    id uuid primary key,
    version integer not null default 1,
    request_id uuid not null references requests on delete cascade,
    body text not null,
    created_by uuid references staff,
    fingerprint text not null,
    newest text collate "und-x-icu" generated always as (newest_first(created_at)) stored,
    created_at timestamptz not null default now(),
    updated_at timestamptz not null default now()
  );
  call make_searchable('request_notes', sorted_by => 'newest');
  call erase_with_parent('request_notes', 'request_id', topic => 'requestNotes');

  -- One for each filter and sort of the listing.
  create index on request_notes (request_id, newest, id);
  create index on request_notes (created_at, id);
  create index on request_notes (updated_at, id);
`
