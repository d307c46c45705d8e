import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const imports: Migration = sql`
  create table imports (
    id uuid primary key,
    staff_id uuid not null references staff,
    status jsonb not null,
    date_order text not null,
    batches integer not null,
    total integer not null,
    imported integer not null default 0,
    skipped integer not null default 0,
    rejected integer not null default 0,
    started_at timestamptz not null default now(),
    rejected_kept_until timestamptz
  );
  create index imports_started_at on imports (started_at);

  -- The part of an upload that is still to be imported.
  create table import_batches (
    import_id uuid not null references imports,
    number integer not null,
    rows bytea not null,
    primary key (import_id, number)
  );

  -- The cells are JSON in a text column, since jsonb refuses the NUL that a bad row may hold.
  create table import_rejections (
    import_id uuid not null references imports,
    line integer not null,
    reason text not null,
    cells text not null,
    primary key (import_id, line)
  );

  -- With the date of birth, this is how an import knows a person who has no email.
  -- Letter case doesn't count, and nor do doubled or no-break spaces.
  create function likeness(name text, line1 text) returns text immutable strict parallel safe
    return lower(regexp_replace(name || E'\n' || line1, '[ \xA0]+', ' ', 'g') collate "und-x-icu");
  create index persons_likeness
    on persons (date_of_birth, likeness(name, address ->> 'line1') collate "C");

  create trigger announce_change after insert or update on imports
    for each row execute function announce_change('imports');
`
