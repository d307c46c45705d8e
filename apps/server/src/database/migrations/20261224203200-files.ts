import { sql, type Migration } from "./migration.ts"

export const files: Migration = sql`
  -- A file has no type or size until all of it has arrived, and no record until it is attached.
  create table _files (
    id uuid primary key,
    name text not null,
    type text,
    size integer,
    uploaded_by uuid not null,
    uploaded_at timestamptz not null,
    record_table text,
    record_id uuid
  );
  create index on _files (record_id);

  create table _file_pieces (
    file_id uuid references _files on delete cascade,
    position integer,
    bytes bytea not null,
    primary key (file_id, position)
  );
  -- Most files are compressed already.
  alter table _file_pieces alter bytes set storage external;

  -- A storage outside Postgres learns from this which bytes to remove.
  create table _deleted_files (id uuid primary key);

  create function _note_deleted_file() returns trigger language plpgsql as $$
  begin
    insert into _deleted_files values (old.id);
    return null;
  end $$;
  create trigger note_deleted after delete on _files
    for each row execute function _note_deleted_file();

  -- The row's lock settles a race of two records for one file.
  create function _attach_file() returns trigger language plpgsql as $$
  begin
    update _files set record_table = tg_table_name, record_id = new.id
    where id = (to_jsonb(new) ->> tg_argv[0])::uuid
      and (record_id is null or (record_table, record_id) = (tg_table_name::text, new.id));
    if not found then
      raise foreign_key_violation using constraint = format('%s_%s_fkey', tg_table_name, tg_argv[0]);
    end if;
    return null;
  end $$;

  create function _delete_files() returns trigger language plpgsql as $$
  begin
    delete from _files where record_table = tg_table_name and record_id = old.id;
    return null;
  end $$;

  -- For a column that references _files. Each file that it has held stays until its record goes,
  -- as the history shows it.
  create procedure make_file_column(records name, field name) language plpgsql as $$
  begin
    execute format($sql$
      create index on %1$I (%2$I) where %2$I is not null;
      create trigger %2$I after insert or update of %2$I on %1$I
        for each row when (new.%2$I is not null) execute function _attach_file(%2$L);
      create or replace trigger _delete_files after delete on %1$I
        for each row execute function _delete_files();
    $sql$, records, field);
  end $$;
`
