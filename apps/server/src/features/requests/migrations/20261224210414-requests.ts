import { type Migration, sql } from "../../../database/migrations/migration.ts"

export const createRequests: Migration = sql`
  create table requests (
    id uuid primary key,
    version integer not null default 1,
    person_id uuid not null references persons on delete cascade,
    subject text collate "und-x-icu" not null,
    assignee_id uuid references staff,
    due_on date,
    status text not null check (status in ('Open', 'InProgress', 'Done')),
    photo uuid references _files,
    confidential boolean not null,
    fingerprint text not null,
    created_at timestamptz not null default now(),
    updated_at timestamptz not null default now()
  );
  call make_searchable('requests', sorted_by => 'subject', searched => 'subject');
  call erase_with_parent('requests', 'person_id', topic => 'requests');
  call make_file_column('requests', 'photo');

  -- One for each filter and sort of the listing.
  create index on requests (person_id, subject, id);
  create index on requests (assignee_id, subject, id);
  create index on requests (status, subject, id);
  create index on requests (confidential, subject, id);
  create index on requests (due_on, id);
  create index on requests (array_position(array['Open', 'InProgress', 'Done'], status), id);
  create index on requests (created_at, id);
  create index on requests (updated_at, id);
`
