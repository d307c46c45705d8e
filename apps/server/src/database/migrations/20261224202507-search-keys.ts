import { sql, type Migration } from "./migration.ts"

export const searchKeys: Migration = sql`
  -- It gives what it gave, sooner for plain ASCII. Upper case, because lower case has two sigmas.
  -- Unicode counts some apostrophes, the tatweel and Hangul's fillers as letters.
  create or replace function search_fold(text) returns text immutable strict parallel safe
    return case
      when octet_length($1) = length($1) then
        regexp_replace(upper($1 collate "C"), '[^A-Z0-9\n]+', '', 'g')
      else regexp_replace(
        upper(unaccent('unaccent', normalize($1, nfkd)) collate "und-x-icu"),
        '[^[:alnum:]\U0001F000-\U0001FAFF\n]+|[\u02B0-\u02FF\u0640\u115F\u1160]', '', 'g'
      ) collate "C"
    end;

  -- The lines that have a letter such as ö or å, as they are typed without it.
  create function _search_spelled_out(lines text) returns text immutable strict parallel safe
    return (
      select string_agg(regexp_replace(
        replace(replace(line, 'Ø', 'OE'), E'A\u030A', 'AA'), '([AOU])\u0308', '\1E', 'g'
      ), E'\n')
      from unnest(string_to_array(normalize(upper(lines collate "und-x-icu"), nfd), E'\n')) as line
      where line ~ '[AOU]\u0308|A\u030A|Ø'
    );

  create function _search_fold_lines(lines text) returns text immutable strict parallel safe
    return search_fold(case
      when octet_length(lines) = length(lines) then lines
      else concat_ws(E'\n', lines, _search_spelled_out(lines))
    end);

  -- A line for each value, so that a word can't match across two.
  create or replace function search_lines(text[]) returns text immutable strict parallel safe
    return _search_fold_lines(array_to_string($1, E'\n'));

  -- How folded words sound, roughly. Silent letters go, and letters that sound alike become one:
  -- A stands for the front vowels, and O for the back ones.
  create function _search_sounds(words text) returns text immutable parallel safe
    return regexp_replace(
      replace(translate(
        regexp_replace(
          replace(replace(replace(replace(replace(
            words collate "C", 'PH', 'F'), 'SCH', 'S'), 'CZ', 'K'), 'CE', 'SE'), 'X', 'KS'),
          '\m[KP](?=N)|\mW(?=R)|(?<=\mM)A(?=C)|(?<=M)[BP](?=[ST]|\M)|T(?=CH|Z)|D(?=[GT])|GH(?=T|\M)|\YH|E\M',
          '', 'g'
        ),
        'CQVZJEIYUW', 'KKFSGAAAOO'
      ), 'AO', 'O'),
      '([A-Z])\1+', '\1', 'g'
    );

  -- Four consonants tell a name from others. With fewer it takes the vowels too.
  create function _search_sound_key(sound text) returns text immutable parallel safe
    return '=' || case
      when length(translate(sound, 'AO', '')) >= 4 then translate(sound, 'AO', '') else sound
    end;

  -- Two words share a key if one slip of a finger parts them, or if they sound alike.
  -- It takes a word on each line, gives rows and isn't strict, so that Postgres inlines it.
  create or replace function near_keys(word text) returns setof text immutable parallel safe
  begin atomic
    select '~' || overlay(spelling placing '' from generate_series(1, length(spelling) + 1) for 1)
    from (select unnest(string_to_array(word, E'\n')) as spelling) as spellings
    where length(spelling) between 3 and 30 and spelling collate "C" !~ '[0-9]'
    union all
    select _search_sound_key(sound)
    from (select unnest(string_to_array(_search_sounds(word), E'\n')) as sound) as sounds
    where length(sound) between 2 and 30 and sound collate "C" !~ '[0-9]';
  end;

  -- What the index holds: each run of four characters, the title's first word, and its near keys.
  -- Runs of three, as pg_trgm has them, are too common among a million rows.
  -- The cost keeps the planner from computing this for each row in place of using the index,
  -- and the restriction from starting workers to do so.
  -- The settings keep Postgres from compiling or planning the body anew for each row.
  create or replace function search_keys(title text, lines text) returns tsvector
    immutable strict parallel restricted cost 10000
    set jit = off set plan_cache_mode = force_generic_plan
    return (
      select array_to_tsvector(array(
        select substr(line, generate_series(1, length(line) - 2), 4)
        from (select unnest(string_to_array(lines, E'\n')) as line) as each_line
        union all
        select '^' || first_word from (select split_part(words, E'\n', 1) as first_word) as first
        where length(first_word) <= 30 and sorts_under(title, first_word)
        union all
        select * from near_keys(words)
      ))
      from (
        select search_fold(replace(
          case
            when strpos(title, '-') = 0 then title
            else regexp_replace(title, '(\S+)-(\S+)', '\& \1 \2', 'g')
          end, ' ', E'\n'
        )) as words offset 0
      ) as folded
    );

  -- W is a vowel in Stewart, and a V in Kowalski, so a word is looked up with either.
  create or replace function search_near(word text) returns tsquery
    immutable strict parallel safe set jit = off
    return search_query(array(
      select distinct * from near_keys(
        word || E'\n' || replace(word, 'V', 'W') || E'\n' || replace(word, 'W', 'V')
      )
    ), '|');

  alter function search_runs set jit = off;

  -- Every table that was passed to make_searchable gets the new lines and keys. A generated column
  -- is computed again only when a column that it reads is set.
  do $$
  declare
    searchable record;
  begin
    for searchable in
      select indrelid::regclass as records, indexrelid::regclass as keys,
        (
          select pg_get_expr(adbin, adrelid) from pg_attrdef
          join pg_attribute on (attrelid, attnum) = (adrelid, adnum)
          where adrelid = indrelid and attname = 'search_text'
        ) as lines,
        (
          select string_agg(format('%1$I = %1$I', attname), ', ') from pg_attribute
          where attrelid = indrelid and attnum > 0 and not attisdropped
            and attgenerated = '' and attidentity = ''
        ) as every_column
      from pg_index where indexrelid in (
        select objid from pg_depend where classid = 'pg_class'::regclass
          and refclassid = 'pg_proc'::regclass and refobjid = 'search_keys'::regproc
      )
    loop
      execute format(
        'update %s set %s where search_text collate "C" <> %s',
        searchable.records, searchable.every_column, coalesce(searchable.lines, 'search_text')
      );
      execute format('reindex index %s', searchable.keys);
    end loop;
  end $$;
`
