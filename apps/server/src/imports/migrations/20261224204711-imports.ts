import { sql, type Migration } from "../../database/migrations/migration.ts"

export const imports: Migration = sql`
  -- Layouts and cells are JSON in text columns, since jsonb refuses the NUL that a file may hold.
  create table _imports (
    id uuid primary key,
    target text not null,
    staff_id uuid not null references staff,
    token jsonb,
    status jsonb not null,
    layout text not null,
    batches integer not null,
    total integer not null,
    imported integer not null default 0,
    skipped integer not null default 0,
    rejected integer not null default 0,
    started_at timestamptz not null default now(),
    rejected_kept_until timestamptz,
    skipped_kept_until timestamptz
  );
  create index on _imports (started_at);

  create trigger announce_change after insert or update on _imports
    for each row execute function announce_change('_imports');

  -- The part of an upload that is still to be imported. A batch that was split has some rows done.
  create table _import_batches (
    import_id uuid not null references _imports,
    number integer not null,
    rows bytea not null,
    done integer not null default 0,
    primary key (import_id, number)
  );

  create table _import_rejections (
    import_id uuid not null references _imports,
    line integer not null,
    reason text not null,
    cells text not null,
    primary key (import_id, line)
  );

  create table _import_skips (
    import_id uuid not null references _imports,
    line integer not null,
    record_id uuid not null,
    title text not null,
    cells text not null,
    primary key (import_id, line)
  );
  create index on _import_skips (record_id);

  -- A skipped row repeats a record's data, so it is erased with it, whatever its table.
  create function _erase_import_skips() returns trigger language plpgsql as $$
  begin
    delete from _import_skips where record_id = new.record_id;
    return null;
  end $$;

  create trigger erase_import_skips after insert on record_history
    for each row when (new.after is null) execute function _erase_import_skips();
`
