import { sql, type Migration } from "./migration.ts"

export const search: Migration = sql`
  create extension if not exists pg_trgm;
  create extension if not exists unaccent;

  -- Keeps letters, digits, emoji and line breaks. Upper case, because lower case has two sigmas.
  -- Unicode counts some apostrophes, the tatweel and Hangul's fillers as letters.
  create function search_fold(text) returns text immutable strict parallel safe
    return regexp_replace(
      upper(unaccent('unaccent', normalize($1, nfkd)) collate "und-x-icu"),
      '[^[:alnum:]\U0001F000-\U0001FAFF\n]+|[\u02B0-\u02FF\u0640\u115F\u1160]', '', 'g'
    );

  -- A line for each value, so that a word can't match across two.
  create function search_lines(text[]) returns text immutable strict parallel safe
    return search_fold(array_to_string($1, E'\n'));

  create function date_forms(date) returns text immutable strict parallel safe
    return to_char($1::timestamp, E'YYYYMMDD\nDDMMYYYY\nMMDDYYYY');

  -- The number, and how it is dialled at home if it starts with a country's code.
  create function phone_forms(text) returns text immutable strict parallel safe
    return regexp_replace(
      regexp_replace($1, '[^+[:alnum:]]', '', 'g'),
      '^(?:\+|00)(?:[17]|(?:2[1-69]|3[578]|42|5[09]|6[7-9]|8[0578]|9[679])\d|[2-689]\d)0?(.*)',
      E'\\&\n0\\1'
    );

  -- An email as it is compared. One that was stored before pasted text was cleaned may hold more.
  create function plain_email(text) returns text immutable strict parallel safe
    return regexp_replace(
      lower($1 collate "und-x-icu"),
      '^mailto:|[\u00AD\u034F\u061C\u115F\u1160\u180E\u200B-\u200F\u202A-\u202E\u2060-\u206F\u3164\uFE00-\uFE0F\uFEFF]',
      '', 'g'
    );

  -- Text that sorts later moments first, for a list that has no title to sort by.
  create function newest_first(timestamptz) returns text immutable strict parallel safe
    return (9e17 - extract(epoch from $1 at time zone 'UTC') * 1e6)::bigint::text;

  -- Two words share a key if one slip of a finger parts them, or if they sound alike.
  -- It gives rows and isn't strict, so that Postgres inlines it.
  create function near_keys(word text) returns setof text immutable parallel safe
  begin atomic
    select '~' || overlay(word placing '' from generate_series(1, length(word) + 1) for 1)
    where length(word) between 3 and 30 and word !~ '[0-9]'
    union all
    select '=' || sound from (
      select regexp_replace(
        translate(replace(word, 'PH', 'F'), 'CQVZAEIOUYHW', 'KKFS'), '(.)\1+', '\1', 'g'
      ) as sound offset 0
    ) as spoken
    where length(sound) between 4 and 30 and word !~ '[0-9]';
  end;

  create function sorts_under(title text, word text) returns boolean immutable parallel safe
    return title collate "und-x-icu" >= lower(word collate "und-x-icu")
      and title collate "und-x-icu" < word || chr(65535);

  -- What the index holds: each run of four characters, the title's first word, and its near keys.
  -- Runs of three, as pg_trgm has them, are too common among a million rows.
  -- The cost keeps the planner from computing this for each row in place of using the index,
  -- and the restriction from starting workers to do so.
  create function search_keys(title text, lines text) returns tsvector
    immutable strict parallel restricted cost 10000
    return array_to_tsvector(array(
      select substr(line, generate_series(1, length(line) - 2), 4)
      from string_to_table(lines, E'\n') as line
      union all
      select '^' || word from search_fold(split_part(title, ' ', 1)) as word
      where length(word) <= 30 and sorts_under(title, word)
      union all
      select key
      from string_to_table(search_fold(replace(
        regexp_replace(title, '(\S+)-(\S+)', '\& \1 \2', 'g'), ' ', E'\n'
      )), E'\n') as word, near_keys(word) as key
    ));

  create function search_query(keys text[], operator text) returns tsquery
    immutable strict parallel safe
    return array_to_string(array(select quote_literal(unnest(keys))), operator)::tsquery;

  -- Asks for runs that cover a word, from its end. A word of three characters starts a run.
  create function search_runs(word text) returns tsquery immutable strict parallel safe
    return case
      when length(word) >= 4 then search_query(
        array(select substr(word, greatest(generate_series(length(word) - 3, -1, -4), 1), 4)), '&'
      )
      when word <> '' then (quote_literal(word) || ':*')::tsquery
    end;

  create function search_near(word text) returns tsquery immutable strict parallel safe
    return search_query(array(select * from near_keys(word)), '|');

  -- A row too long for the covering index has an index of its own. Call this again to search
  -- other values.
  create procedure make_searchable(records regclass, sorted_by name, searched text default '''''')
  language plpgsql as $$
  begin
    execute format($sql$
      alter table %1$s drop column if exists search_text, add column search_text text collate "C"
        generated always as (search_lines(array[%3$s]::text[])) stored;
      create index if not exists %4$I on %1$s (%2$I, id);
      create index on %1$s (%2$I, id) include (search_text) where octet_length(search_text) <= 1000;
      create index on %1$s (id) where octet_length(search_text) > 1000;
      -- Every search reads the list of pending entries, so it is kept short.
      create index on %1$s using gin (search_keys(%2$I, search_text))
        with (gin_pending_list_limit = 512);
    $sql$, records, sorted_by, searched, (select 'sorted_' || relname from pg_class where oid = records));
  end $$;
`
