import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const persons: Migration = sql`
  create extension if not exists pg_trgm;
  create extension if not exists unaccent;

  -- Upper case, because lower case has two sigmas.
  create function fold(text) returns text immutable strict parallel safe
    return upper(unaccent('unaccent', $1) collate "und-x-icu");

  -- Escapes after folding, since a full-width percent sign folds to the wildcard.
  create function containing(text) returns text immutable strict parallel safe
    return '%' || regexp_replace(fold($1), '[\\%_]', '\\\&', 'g') || '%';

  -- The sorted list is cut into 26 shelves, by first letter. The last edge sorts after any name.
  create function shelf_edges() returns text[] immutable parallel safe
    return array[''] || string_to_array('bcdefghijklmnopqrstuvwxyz', null) || repeat(chr(65535), 201);
  create function shelf_of(name text) returns integer immutable strict parallel safe
    return width_bucket(name collate "und-x-icu", shelf_edges());

  create function characters(shelf integer, text) returns text[] immutable strict parallel safe
    return array(select shelf::text || found from string_to_table($2, null) as found);

  create table persons (
    id uuid primary key,
    version integer not null default 1,
    name text collate "und-x-icu" not null,
    date_of_birth date not null,
    email text collate "und-x-icu",
    phone text,
    address jsonb not null,
    fingerprint text,
    created_at timestamptz not null default now(),
    updated_at timestamptz not null default now(),

    -- Copied from the accounts by a trigger, so that the list reads one table.
    meter_numbers text not null default '',
    services jsonb not null default '[]',

    -- Line breaks keep a match inside one field: no field and no search can hold one.
    search_text text collate "C" generated always as (fold(
      name || E'\n' || coalesce(email, '') || E'\n' || meter_numbers
        || coalesce(E'\n' || phone || E'\n' || regexp_replace(phone, '\D', '', 'g'), '')
    )) stored
  );
  create unique index persons_email_key on persons (lower(email));
  create index persons_name on persons (name, id) include (search_text);

  -- Every search reads the lists of pending entries, so they are kept short.
  create index persons_trigrams on persons using gin (search_text gin_trgm_ops)
    with (gin_pending_list_limit = 512);
  create index persons_characters on persons using gin (characters(shelf_of(name), search_text))
    with (gin_pending_list_limit = 512);

  create trigger announce_change after insert or update or delete on persons
    for each statement execute function announce_change('persons');
`
