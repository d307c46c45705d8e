import { sql, type Migration } from "./migration.ts"

export const links: Migration = sql`
  -- Text as a unique index compares it. Keyboards and phones differ in the apostrophe they type.
  create function plain_text(text) returns text immutable strict parallel safe
    return regexp_replace(lower($1 collate "und-x-icu"), '[\u2018\u2019\u02BC\u00B4\u0060\u2032]', '''', 'g');

  create function _keep_joined() returns trigger language plpgsql as $$
  begin
    execute format($sql$
      with wanted as (select unnest(($1).%2$I) as id), dropped as (
        delete from %1$I where record_id = ($1).id and parent_id not in (select id from wanted)
      )
      insert into %1$I select ($1).id, id from wanted on conflict do nothing
    $sql$, tg_table_name || '__' || tg_argv[0], tg_argv[0]) using new;
    return null;
  end $$;

  -- For a uuid[] column. An array can't have a foreign key, so a trigger repeats it in the table
  -- <records>__<field>, which can. A record is then still one row to read, and to write.
  create procedure make_join_table(records name, field name, parents name) language plpgsql as $$
  begin
    execute format($sql$
      create table %4$I (
        record_id uuid references %1$I on delete cascade,
        parent_id uuid constraint %5$I references %3$I,
        primary key (record_id, parent_id)
      );
      create index on %4$I (parent_id);
      insert into %4$I select distinct id, unnest(%2$I) from %1$I;
      create trigger %2$I after insert or update of %2$I on %1$I
        for each row execute function _keep_joined(%2$L);
    $sql$, records, field, parents, records || '__' || field, format('%s_%s_fkey', records, field));
  end $$;

  -- Does for a record that goes with its parent what a store does for any other, in the name of
  -- whoever deleted the parent.
  create function _record_cascade() returns trigger language plpgsql as $$
  begin
    update record_history set before = null, after = null
    where topic = tg_argv[0] and record_id = old.id;
    insert into record_history (topic, record_id, action, staff_id)
    select tg_argv[0], old.id, 'Deleted', staff_id from record_history
    where record_id = (to_jsonb(old) ->> tg_argv[1])::uuid order by position desc limit 1;
    perform pg_notify('changes', tg_argv[0]);
    return null;
  end $$;

  -- For a column that references its parent "on delete cascade".
  create procedure erase_with_parent(records name, field name, topic text) language plpgsql as $$
  begin
    execute format($sql$
      create trigger _record_cascade after delete on %I
        for each row when (pg_trigger_depth() > 0) execute function _record_cascade(%L, %L)
    $sql$, records, topic, field);
  end $$;
`
