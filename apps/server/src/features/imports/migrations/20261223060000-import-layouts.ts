import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const importLayouts: Migration = sql`
  -- JSON. A batch without a layout holds named cells, and an import without headers has our own.
  alter table import_batches add column layout text;
  alter table imports add column headers text, add column skipped_kept_until timestamptz;

  -- A skipped row repeats a person's data, so it is erased with them.
  create table import_skips (
    import_id uuid not null references imports,
    line integer not null,
    person_id uuid not null references persons on delete cascade,
    cells text not null,
    primary key (import_id, line)
  );
  create index import_skips_person_id on import_skips (person_id);
`
