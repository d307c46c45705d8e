-- Written by commit 8d07bbf, which was killed in the middle of an import. All its data is invented.
-- One edit: pg_dump 15 names the second parameter of `characters` "", which no Postgres reads back.
SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;
CREATE EXTENSION IF NOT EXISTS pg_trgm WITH SCHEMA public;
COMMENT ON EXTENSION pg_trgm IS 'text similarity measurement and index searching based on trigrams';
CREATE EXTENSION IF NOT EXISTS unaccent WITH SCHEMA public;
COMMENT ON EXTENSION unaccent IS 'text search dictionary that removes accents';
CREATE FUNCTION public.announce_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
  begin
    perform pg_notify('changes', tg_argv[0]);
    return null;
  end $$;
CREATE FUNCTION public.characters(shelf integer, text) RETURNS text[]
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN ARRAY(SELECT ((characters.shelf)::text || found.found) FROM string_to_table($2, NULL::text) found(found));
CREATE FUNCTION public.fold(text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN upper((public.unaccent('public.unaccent'::regdictionary, $1) COLLATE "und-x-icu"));
CREATE FUNCTION public.containing(text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN (('%'::text || regexp_replace(public.fold($1), '[\\%_]'::text, '\\\&'::text, 'g'::text)) || '%'::text);
CREATE FUNCTION public.likeness(name text, line1 text) RETURNS text
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN lower((regexp_replace(((name || '
'::text) || line1), '[ \xA0]+'::text, ' '::text, 'g'::text) COLLATE "und-x-icu"));
CREATE FUNCTION public.shelf_edges() RETURNS text[]
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN ((ARRAY[''::text] || string_to_array('bcdefghijklmnopqrstuvwxyz'::text, NULL::text)) || repeat(chr(65535), 201));
CREATE FUNCTION public.shelf_of(name text) RETURNS integer
    LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN width_bucket((name COLLATE "und-x-icu"), public.shelf_edges());
CREATE FUNCTION public.summarise_accounts() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
  begin
    update persons set (meter_numbers, services) = (
      select string_agg(meter_number, E'\n'),
        coalesce(jsonb_agg(distinct kind) filter (where is_open), '[]')
      from service_accounts where person_id = new.person_id
    ) where id = new.person_id;
    return null;
  end $$;
SET default_tablespace = '';
SET default_table_access_method = heap;
CREATE TABLE public.cluster_messages (
    id bigint NOT NULL,
    rowid bigint NOT NULL,
    message_id character varying(255),
    shard_id character varying(50) NOT NULL,
    entity_type character varying(150) NOT NULL,
    entity_id character varying(255) NOT NULL,
    kind integer NOT NULL,
    tag character varying(50),
    payload text,
    headers text,
    trace_id character varying(32),
    span_id character varying(16),
    sampled boolean,
    processed boolean DEFAULT false NOT NULL,
    request_id bigint NOT NULL,
    reply_id bigint,
    last_reply_id bigint,
    last_read timestamp without time zone,
    deliver_at bigint
);
CREATE SEQUENCE public.cluster_messages_rowid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.cluster_messages_rowid_seq OWNED BY public.cluster_messages.rowid;
CREATE TABLE public.cluster_migrations (
    migration_id integer NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    name text NOT NULL
);
CREATE TABLE public.cluster_replies (
    id bigint NOT NULL,
    rowid bigint NOT NULL,
    kind integer,
    request_id bigint NOT NULL,
    payload text NOT NULL,
    sequence integer,
    acked boolean DEFAULT false NOT NULL
);
CREATE SEQUENCE public.cluster_replies_rowid_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.cluster_replies_rowid_seq OWNED BY public.cluster_replies.rowid;
CREATE TABLE public.cluster_runners (
    machine_id integer NOT NULL,
    address character varying(255) NOT NULL,
    runner text NOT NULL,
    healthy boolean DEFAULT true NOT NULL,
    last_heartbeat timestamp without time zone DEFAULT now() NOT NULL
);
CREATE SEQUENCE public.cluster_runners_machine_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;
ALTER SEQUENCE public.cluster_runners_machine_id_seq OWNED BY public.cluster_runners.machine_id;
CREATE TABLE public.effect_sql_migrations (
    migration_id integer NOT NULL,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    name text NOT NULL
);
CREATE TABLE public.failed_attempts (
    subject text NOT NULL,
    failures integer NOT NULL,
    forgotten_at timestamp with time zone NOT NULL
);
CREATE TABLE public.history (
    "position" bigint NOT NULL,
    person_id uuid NOT NULL,
    account_id uuid,
    action text NOT NULL,
    staff_id uuid NOT NULL,
    at timestamp with time zone DEFAULT now() NOT NULL,
    before json,
    after json
);
ALTER TABLE public.history ALTER COLUMN "position" ADD GENERATED ALWAYS AS IDENTITY (
    SEQUENCE NAME public.history_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);
CREATE TABLE public.import_batches (
    import_id uuid NOT NULL,
    number integer NOT NULL,
    rows bytea NOT NULL
);
CREATE TABLE public.import_rejections (
    import_id uuid NOT NULL,
    line integer NOT NULL,
    reason text NOT NULL,
    cells text NOT NULL
);
CREATE TABLE public.imports (
    id uuid NOT NULL,
    staff_id uuid NOT NULL,
    status jsonb NOT NULL,
    date_order text NOT NULL,
    batches integer NOT NULL,
    total integer NOT NULL,
    imported integer DEFAULT 0 NOT NULL,
    skipped integer DEFAULT 0 NOT NULL,
    rejected integer DEFAULT 0 NOT NULL,
    started_at timestamp with time zone DEFAULT now() NOT NULL,
    rejected_kept_until timestamp with time zone
);
CREATE TABLE public.persons (
    id uuid NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    name text NOT NULL COLLATE pg_catalog."und-x-icu",
    date_of_birth date NOT NULL,
    email text COLLATE pg_catalog."und-x-icu",
    phone text,
    address jsonb NOT NULL,
    fingerprint text,
    created_at timestamp with time zone DEFAULT now() NOT NULL,
    updated_at timestamp with time zone DEFAULT now() NOT NULL,
    meter_numbers text DEFAULT ''::text NOT NULL,
    services jsonb DEFAULT '[]'::jsonb NOT NULL,
    search_text text GENERATED ALWAYS AS (public.fold((((((name || '
'::text) || COALESCE(email, ''::text)) || '
'::text) || meter_numbers) || COALESCE(((('
'::text || phone) || '
'::text) || regexp_replace(phone, '\D'::text, ''::text, 'g'::text)), ''::text)))) STORED COLLATE pg_catalog."C"
);
CREATE TABLE public.service_accounts (
    id uuid NOT NULL,
    person_id uuid NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    service jsonb NOT NULL,
    meter_number text NOT NULL COLLATE pg_catalog."und-x-icu",
    opened_on date NOT NULL,
    supply_address jsonb NOT NULL,
    status jsonb NOT NULL,
    fingerprint text NOT NULL,
    created_at timestamp with time zone DEFAULT statement_timestamp() NOT NULL,
    updated_at timestamp with time zone DEFAULT statement_timestamp() NOT NULL,
    kind text GENERATED ALWAYS AS ((service ->> '_tag'::text)) STORED,
    is_open boolean GENERATED ALWAYS AS (((status ->> '_tag'::text) <> 'Closed'::text)) STORED
);
CREATE TABLE public.sessions (
    token_hash text NOT NULL,
    staff_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL
);
CREATE TABLE public.staff (
    id uuid NOT NULL,
    version integer DEFAULT 1 NOT NULL,
    name text NOT NULL COLLATE pg_catalog."und-x-icu",
    email text NOT NULL COLLATE pg_catalog."und-x-icu",
    role text NOT NULL,
    active boolean DEFAULT true NOT NULL,
    password_hash text NOT NULL,
    fingerprint text NOT NULL
);
ALTER TABLE ONLY public.cluster_messages ALTER COLUMN rowid SET DEFAULT nextval('public.cluster_messages_rowid_seq'::regclass);
ALTER TABLE ONLY public.cluster_replies ALTER COLUMN rowid SET DEFAULT nextval('public.cluster_replies_rowid_seq'::regclass);
ALTER TABLE ONLY public.cluster_runners ALTER COLUMN machine_id SET DEFAULT nextval('public.cluster_runners_machine_id_seq'::regclass);
INSERT INTO public.cluster_messages VALUES (261369760090951680, 1, 'Workflow/Import/943759403f75829a58a1f495ca5a73aa/run/', 'default:17', 'Workflow/Import', '943759403f75829a58a1f495ca5a73aa', 0, 'run', '{"id":"e15e73f3-b4ce-4f01-abef-ffce54775c39","staffId":"19d6094a-eb6c-426b-b4ff-183192100758","dateOrder":"dmy","batches":2}', '{}', 'noop', 'noop', false, false, 261369760090951680, NULL, NULL, '2026-12-23 05:50:06.835743', NULL);
INSERT INTO public.cluster_messages VALUES (261369760204197888, 2, 'Workflow/Import/943759403f75829a58a1f495ca5a73aa/activity/ImportBatch/0/1', 'default:17', 'Workflow/Import', '943759403f75829a58a1f495ca5a73aa', 0, 'activity', '{"name":"ImportBatch/0","attempt":1}', '{}', 'noop', 'noop', false, true, 261369760204197888, NULL, 261369762209075200, '2026-12-23 05:50:06.860751', NULL);
INSERT INTO public.cluster_messages VALUES (261369762481704960, 3, 'Workflow/Import/943759403f75829a58a1f495ca5a73aa/activity/ImportBatch/1/1', 'default:17', 'Workflow/Import', '943759403f75829a58a1f495ca5a73aa', 0, 'activity', '{"name":"ImportBatch/1","attempt":1}', '{}', 'noop', 'noop', false, false, 261369762481704960, NULL, NULL, '2026-12-23 05:50:07.397521', NULL);
INSERT INTO public.cluster_migrations VALUES (1, '2026-12-23 05:50:05.429691+00', 'create_tables');
INSERT INTO public.cluster_migrations VALUES (2, '2026-12-23 05:50:05.429691+00', 'entity_type_size');
INSERT INTO public.cluster_replies VALUES (261369762209075200, 1, 0, 261369760204197888, '{"_tag":"Success","value":{"_tag":"Complete","exit":{"_tag":"Success"}}}', NULL, false);
INSERT INTO public.cluster_runners VALUES (1, '4fdaeaad-11c6-4cd6-93a7-96796f776d5f:0', '{"address":{"host":"4fdaeaad-11c6-4cd6-93a7-96796f776d5f","port":0},"groups":["default"],"weight":1}', true, '2026-12-23 05:50:07.685758');
INSERT INTO public.effect_sql_migrations VALUES (1, '2026-12-23 05:50:05.161397+00', 'changes');
INSERT INTO public.effect_sql_migrations VALUES (2, '2026-12-23 05:50:05.161397+00', 'staff');
INSERT INTO public.effect_sql_migrations VALUES (3, '2026-12-23 05:50:05.161397+00', 'persons');
INSERT INTO public.effect_sql_migrations VALUES (4, '2026-12-23 05:50:05.161397+00', 'service_accounts');
INSERT INTO public.effect_sql_migrations VALUES (5, '2026-12-23 05:50:05.161397+00', 'history');
INSERT INTO public.effect_sql_migrations VALUES (6, '2026-12-23 05:50:05.161397+00', 'imports');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (1, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', NULL, 'PersonCreated', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.221029+00', NULL, '{"name":"Marta Quillfeather","dateOfBirth":"1975-03-09","email":"marta@example.com","phone":"+44 7700 900123","address":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (2, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 'bb46c751-6d5e-4100-8ef4-dd989de03cd4', 'AccountOpened', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.221029+00', NULL, '{"service":{"tariff":"Flat","capacityKw":7.4,"_tag":"Electricity"},"meterNumber":"EL-204 881","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (3, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 'e6357076-9400-433e-b418-bd91266b4139', 'AccountOpened', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.221029+00', NULL, '{"service":{"supply":"Tank","_tag":"Gas"},"meterNumber":"MV-1","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (4, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 'b790cdd6-77e3-458b-affa-18f7353a174c', 'AccountOpened', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.221029+00', NULL, '{"service":{"sewerage":true,"_tag":"Water"},"meterNumber":"KB-2","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (5, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', NULL, 'PersonUpdated', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.24101+00', '{"name":"Marta Quillfeather","dateOfBirth":"1975-03-09","email":"marta@example.com","phone":"+44 7700 900123","address":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"}}', '{"name":"Marta Quillfeather","dateOfBirth":"1975-03-09","email":"marta@example.com","phone":null,"address":{"line1":"14 Quarry Road","line2":"Flat 3","city":"Eastwick","postalCode":"EW4 7PQ"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (6, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 'bb46c751-6d5e-4100-8ef4-dd989de03cd4', 'AccountSuspended', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.250921+00', '{"service":{"tariff":"Flat","capacityKw":7.4,"_tag":"Electricity"},"meterNumber":"EL-204 881","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}', '{"service":{"tariff":"Flat","capacityKw":7.4,"_tag":"Electricity"},"meterNumber":"EL-204 881","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"since":"2022-02-01","reason":"Building work","_tag":"Suspended"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (7, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 'bb46c751-6d5e-4100-8ef4-dd989de03cd4', 'AccountResumed', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.263705+00', '{"service":{"tariff":"Flat","capacityKw":7.4,"_tag":"Electricity"},"meterNumber":"EL-204 881","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"since":"2022-02-01","reason":"Building work","_tag":"Suspended"}}', '{"service":{"tariff":"Flat","capacityKw":7.4,"_tag":"Electricity"},"meterNumber":"EL-204 881","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (8, 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 'e6357076-9400-433e-b418-bd91266b4139', 'AccountClosed', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.272247+00', '{"service":{"supply":"Tank","_tag":"Gas"},"meterNumber":"MV-1","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}', '{"service":{"supply":"Tank","_tag":"Gas"},"meterNumber":"MV-1","openedOn":"2020-01-15","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"closedOn":"2027-06-30","_tag":"Closed"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (9, '30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', NULL, 'PersonCreated', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.286576+00', NULL, '{"name":"Marta  Quillfeather​","dateOfBirth":"1975-03-09","email":"marta​@example.com","phone":null,"address":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (10, '30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', '1290b2d1-5f6e-4343-90e0-4b5dc6c7dc7c', 'AccountOpened', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.286576+00', NULL, '{"service":{"supply":"Tank","_tag":"Gas"},"meterNumber":"MV 1","openedOn":"2205-01-01","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (11, '30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', 'ba4872f6-cb17-4acc-98c0-168f021445bb', 'AccountOpened', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.286576+00', NULL, '{"service":{"supply":"Tank","_tag":"Gas"},"meterNumber":"MV-1","openedOn":"2024-01-01","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (12, '30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', '087c9e4a-e6aa-47cd-8a07-bfb4ed43bff7', 'AccountOpened', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.286576+00', NULL, '{"service":{"sewerage":true,"_tag":"Water"},"meterNumber":"KB-2​","openedOn":"2021-01-01","supplyAddress":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"},"status":{"_tag":"Active"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (13, 'b921e372-afa5-47a4-92bf-06b351c89f42', NULL, 'PersonCreated', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.307762+00', NULL, '{"name":"​","dateOfBirth":"1975-03-09","email":"mailto:unseen@example.com","phone":null,"address":{"line1":"14 Quarry Road","line2":null,"city":"Eastwick","postalCode":"EW4 7PQ"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (14, '45388621-16a1-4fe4-91c9-54875257a77c', NULL, 'PersonCreated', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.325531+00', NULL, NULL);
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (15, '45388621-16a1-4fe4-91c9-54875257a77c', '938b769e-8f59-4313-b8cc-dd490baade88', 'AccountOpened', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.325531+00', NULL, NULL);
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (16, '45388621-16a1-4fe4-91c9-54875257a77c', '938b769e-8f59-4313-b8cc-dd490baade88', 'AccountClosed', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.336059+00', NULL, NULL);
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (17, '45388621-16a1-4fe4-91c9-54875257a77c', NULL, 'PersonDeleted', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:06.345115+00', NULL, NULL);
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (18, 'b660010a-8ce0-4118-84e9-232a27fba73d', NULL, 'PersonImported', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:07.265601+00', NULL, '{"name":"Imported 1","dateOfBirth":"1980-04-03","email":"imported1@example.com","phone":null,"address":{"line1":"1 Elm Road","line2":null,"city":"Riverton","postalCode":"01001"}}');
INSERT INTO public.history OVERRIDING SYSTEM VALUE VALUES (19, '718c4563-8109-4cf8-b355-9551b029dd86', NULL, 'PersonImported', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 05:50:07.265601+00', NULL, '{"name":"Imported 2","dateOfBirth":"1980-04-03","email":"imported2@example.com","phone":null,"address":{"line1":"1 Elm Road","line2":null,"city":"Riverton","postalCode":"01001"}}');
INSERT INTO public.import_batches VALUES ('e15e73f3-b4ce-4f01-abef-ffce54775c39', 1, '\x7801cdd2310bc2301005e0bf52de1c34692bd84c2e0eaeae222536270692a6245114f1bf4bd041440a4e3adfdd7b7c709b2bace90952705e3274646d84bca2578e20b172830f8974518141ab44addfb73b13d20112bc9af27a2a9a39070339652c24ccf3a25ad059b9c1d2a4f30e0cc3c1e71a8041691d28c636170b488862695db1f64abf0dcbc77e67d205126b73a2907c9fc37c4ccab69dd739920bce056e0cf118067b8cf9eac65e60d5084c7c0b137f04ab4760f5b7b0fa8f60b31158f301d6d389c2872f6c7e6cdade01a7030fd5');
INSERT INTO public.import_rejections VALUES ('e15e73f3-b4ce-4f01-abef-ffce54775c39', 1001, 'date_of_birth: There is no such day in the calendar.', '{"name":"Imported 8","date_of_birth":"31/02/1980","email":"imported8@example.com","phone":"","address_line1":"1 Elm Road","address_line2":"","city":"Riverton","postal_code":"01001","surplus":""}');
INSERT INTO public.imports VALUES ('e15e73f3-b4ce-4f01-abef-ffce54775c39', '19d6094a-eb6c-426b-b4ff-183192100758', '{"_tag": "Running"}', 'dmy', 2, 1004, 2, 997, 1, '2026-12-23 05:50:06.762761+00', '2026-12-30 05:50:07.265601+00');
INSERT INTO public.persons VALUES ('c9553560-244f-4c4f-b174-d1b5d4b5398d', 2, 'Marta Quillfeather', '1975-03-09', 'marta@example.com', NULL, '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": "Flat 3", "postalCode": "EW4 7PQ"}', '0OdG0QcMsZP_2Q8TlhlW_oeC5FpiF00TvjNfDiA4g2o', '2026-12-23 05:50:06.221029+00', '2026-12-23 05:50:06.24101+00', 'EL-204 881
KB-2
MV-1', '["Electricity", "Water"]', DEFAULT);
INSERT INTO public.persons VALUES ('30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', 1, 'Marta  Quillfeather​', '1975-03-09', 'marta​@example.com', NULL, '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', 'SpWlhEJrOlAQBaaL_qIdhilLEWh7XRRHPqT22byE_aw', '2026-12-23 05:50:06.286576+00', '2026-12-23 05:50:06.286576+00', 'MV 1
MV-1
KB-2​', '["Gas", "Water"]', DEFAULT);
INSERT INTO public.persons VALUES ('b921e372-afa5-47a4-92bf-06b351c89f42', 1, '​', '1975-03-09', 'mailto:unseen@example.com', NULL, '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', '0bOheg2QdkWTTKSsLsHaVJ_jd_fZ0iqXkuE8T3auz5Q', '2026-12-23 05:50:06.307762+00', '2026-12-23 05:50:06.307762+00', '', '[]', DEFAULT);
INSERT INTO public.persons VALUES ('b660010a-8ce0-4118-84e9-232a27fba73d', 1, 'Imported 1', '1980-04-03', 'imported1@example.com', NULL, '{"city": "Riverton", "line1": "1 Elm Road", "line2": null, "postalCode": "01001"}', NULL, '2026-12-23 05:50:07.265601+00', '2026-12-23 05:50:07.265601+00', '', '[]', DEFAULT);
INSERT INTO public.persons VALUES ('718c4563-8109-4cf8-b355-9551b029dd86', 1, 'Imported 2', '1980-04-03', 'imported2@example.com', NULL, '{"city": "Riverton", "line1": "1 Elm Road", "line2": null, "postalCode": "01001"}', NULL, '2026-12-23 05:50:07.265601+00', '2026-12-23 05:50:07.265601+00', '', '[]', DEFAULT);
INSERT INTO public.service_accounts VALUES ('b790cdd6-77e3-458b-affa-18f7353a174c', 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 1, '{"_tag": "Water", "sewerage": true}', 'KB-2', '2020-01-15', '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', '{"_tag": "Active"}', 'GuA6bAag754vBHXx3ltNeCeO2xClKFS4wuW7ocBI2DA', '2026-12-23 05:50:06.233031+00', '2026-12-23 05:50:06.233031+00', DEFAULT, DEFAULT);
INSERT INTO public.service_accounts VALUES ('bb46c751-6d5e-4100-8ef4-dd989de03cd4', 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 3, '{"_tag": "Electricity", "tariff": "Flat", "capacityKw": 7.4}', 'EL-204 881', '2020-01-15', '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', '{"_tag": "Active"}', '0pB1lRp58jrYXM8wa49gXHo8ISAdLzMVuuPysNDWbps', '2026-12-23 05:50:06.227765+00', '2026-12-23 05:50:06.263705+00', DEFAULT, DEFAULT);
INSERT INTO public.service_accounts VALUES ('e6357076-9400-433e-b418-bd91266b4139', 'c9553560-244f-4c4f-b174-d1b5d4b5398d', 2, '{"_tag": "Gas", "supply": "Tank"}', 'MV-1', '2020-01-15', '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', '{"_tag": "Closed", "closedOn": "2027-06-30"}', 'lF0mdgkVRPnuS56eqdKo0fYvJ6tdmYO7wVydYHqe_N4', '2026-12-23 05:50:06.231088+00', '2026-12-23 05:50:06.272247+00', DEFAULT, DEFAULT);
INSERT INTO public.service_accounts VALUES ('1290b2d1-5f6e-4343-90e0-4b5dc6c7dc7c', '30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', 1, '{"_tag": "Gas", "supply": "Tank"}', 'MV 1', '2205-01-01', '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', '{"_tag": "Active"}', 'BzHY8fnW3HBweZS9GAjTyHFcPgUPAYif8kY96teL6WQ', '2026-12-23 05:50:06.28895+00', '2026-12-23 05:50:06.28895+00', DEFAULT, DEFAULT);
INSERT INTO public.service_accounts VALUES ('ba4872f6-cb17-4acc-98c0-168f021445bb', '30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', 1, '{"_tag": "Gas", "supply": "Tank"}', 'MV-1', '2024-01-01', '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', '{"_tag": "Active"}', 'HZ-Nc0h8juWEhq8JpXUckr-Pd4tLPR9YzdOpBpRW_84', '2026-12-23 05:50:06.293162+00', '2026-12-23 05:50:06.293162+00', DEFAULT, DEFAULT);
INSERT INTO public.service_accounts VALUES ('087c9e4a-e6aa-47cd-8a07-bfb4ed43bff7', '30a8f63f-3e0b-4e72-8646-3a6c3f1ff9c7', 1, '{"_tag": "Water", "sewerage": true}', 'KB-2​', '2021-01-01', '{"city": "Eastwick", "line1": "14 Quarry Road", "line2": null, "postalCode": "EW4 7PQ"}', '{"_tag": "Active"}', 'LIGsYiJgediMJfKcjG6TinlPPNqcBb5fUf_QHpKhLqA', '2026-12-23 05:50:06.294671+00', '2026-12-23 05:50:06.294671+00', DEFAULT, DEFAULT);
INSERT INTO public.sessions VALUES ('2eW-mHN4exOo0FN223Ztzf9IrWr0knCFuXTZEhqz2s8', '19d6094a-eb6c-426b-b4ff-183192100758', '2026-12-23 17:50:06.166+00');
INSERT INTO public.staff VALUES ('19d6094a-eb6c-426b-b4ff-183192100758', 1, 'Admin', 'first.admin@example.com', 'admin', true, '$argon2id$v=19$m=19456,t=2,p=1$iJaC20ogQ9knYA/thcRXCQ$wQdI1NnsbebVdxdSIqzCuA1QQq35MeVtZ67WppAz60M', '1I63USYeeYMYQQ2-zJpFGDfrzMJavLlxsdY7GCiWrfc');
INSERT INTO public.staff VALUES ('5672e6f1-60f9-4e9e-a7cd-8f15b9c773ce', 1, 'Sample Clerk', 'clerk@example.com', 'clerk', true, '$argon2id$v=19$m=19456,t=2,p=1$aaHcTL8ncpV3vlP6DgqeZg$tV2gz7+BWxvRnfukXNyFwO1qGAoBbtTYOQdfg1pL9yY', '5mwA2FxFDQHZ2M33UcW49uivmYpCuFJv9w6DWqPwEu0');
SELECT pg_catalog.setval('public.cluster_messages_rowid_seq', 3, true);
SELECT pg_catalog.setval('public.cluster_replies_rowid_seq', 1, true);
SELECT pg_catalog.setval('public.cluster_runners_machine_id_seq', 1, true);
SELECT pg_catalog.setval('public.history_position_seq', 19, true);
ALTER TABLE ONLY public.cluster_messages
    ADD CONSTRAINT cluster_messages_message_id_key UNIQUE (message_id);
ALTER TABLE ONLY public.cluster_messages
    ADD CONSTRAINT cluster_messages_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.cluster_migrations
    ADD CONSTRAINT cluster_migrations_pkey PRIMARY KEY (migration_id);
ALTER TABLE ONLY public.cluster_replies
    ADD CONSTRAINT cluster_replies_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.cluster_replies
    ADD CONSTRAINT cluster_replies_request_id_kind_key UNIQUE (request_id, kind);
ALTER TABLE ONLY public.cluster_replies
    ADD CONSTRAINT cluster_replies_request_id_sequence_key UNIQUE (request_id, sequence);
ALTER TABLE ONLY public.cluster_runners
    ADD CONSTRAINT cluster_runners_address_key UNIQUE (address);
ALTER TABLE ONLY public.cluster_runners
    ADD CONSTRAINT cluster_runners_pkey PRIMARY KEY (machine_id);
ALTER TABLE ONLY public.effect_sql_migrations
    ADD CONSTRAINT effect_sql_migrations_pkey PRIMARY KEY (migration_id);
ALTER TABLE ONLY public.failed_attempts
    ADD CONSTRAINT failed_attempts_pkey PRIMARY KEY (subject);
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_pkey PRIMARY KEY (person_id, "position");
ALTER TABLE ONLY public.import_batches
    ADD CONSTRAINT import_batches_pkey PRIMARY KEY (import_id, number);
ALTER TABLE ONLY public.import_rejections
    ADD CONSTRAINT import_rejections_pkey PRIMARY KEY (import_id, line);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.persons
    ADD CONSTRAINT persons_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.service_accounts
    ADD CONSTRAINT service_accounts_pkey PRIMARY KEY (id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_pkey PRIMARY KEY (token_hash);
ALTER TABLE ONLY public.staff
    ADD CONSTRAINT staff_pkey PRIMARY KEY (id);
CREATE INDEX cluster_messages_request_id_idx ON public.cluster_messages USING btree (request_id);
CREATE INDEX cluster_messages_shard_idx ON public.cluster_messages USING btree (shard_id, processed, last_read, deliver_at);
CREATE INDEX cluster_replies_request_lookup_idx ON public.cluster_replies USING btree (request_id, kind, acked);
CREATE INDEX imports_started_at ON public.imports USING btree (started_at);
CREATE INDEX persons_characters ON public.persons USING gin (public.characters(public.shelf_of(name), search_text)) WITH (gin_pending_list_limit='512');
CREATE UNIQUE INDEX persons_email_key ON public.persons USING btree (lower(email));
CREATE INDEX persons_likeness ON public.persons USING btree (date_of_birth, public.likeness(name, (address ->> 'line1'::text)) COLLATE "C");
CREATE INDEX persons_name ON public.persons USING btree (name, id) INCLUDE (search_text);
CREATE INDEX persons_trigrams ON public.persons USING gin (search_text public.gin_trgm_ops) WITH (gin_pending_list_limit='512');
CREATE UNIQUE INDEX service_accounts_meter_key ON public.service_accounts USING btree (kind, lower(meter_number)) WHERE is_open;
CREATE INDEX service_accounts_person_id ON public.service_accounts USING btree (person_id);
CREATE INDEX sessions_staff_id ON public.sessions USING btree (staff_id);
CREATE UNIQUE INDEX staff_email_key ON public.staff USING btree (lower(email));
CREATE TRIGGER announce_change AFTER INSERT OR UPDATE ON public.imports FOR EACH ROW EXECUTE FUNCTION public.announce_change('imports');
CREATE TRIGGER announce_change AFTER INSERT OR DELETE OR UPDATE ON public.persons FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('persons');
CREATE TRIGGER announce_change AFTER INSERT OR DELETE OR UPDATE ON public.service_accounts FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('serviceAccounts');
CREATE TRIGGER announce_change AFTER DELETE ON public.sessions FOR EACH ROW EXECUTE FUNCTION public.announce_change('staff');
CREATE TRIGGER announce_change AFTER INSERT OR UPDATE ON public.staff FOR EACH STATEMENT EXECUTE FUNCTION public.announce_change('staff');
CREATE TRIGGER summarise_accounts AFTER INSERT OR UPDATE ON public.service_accounts FOR EACH ROW EXECUTE FUNCTION public.summarise_accounts();
ALTER TABLE ONLY public.history
    ADD CONSTRAINT history_staff_id_fkey FOREIGN KEY (staff_id) REFERENCES public.staff(id);
ALTER TABLE ONLY public.import_batches
    ADD CONSTRAINT import_batches_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.imports(id);
ALTER TABLE ONLY public.import_rejections
    ADD CONSTRAINT import_rejections_import_id_fkey FOREIGN KEY (import_id) REFERENCES public.imports(id);
ALTER TABLE ONLY public.imports
    ADD CONSTRAINT imports_staff_id_fkey FOREIGN KEY (staff_id) REFERENCES public.staff(id);
ALTER TABLE ONLY public.service_accounts
    ADD CONSTRAINT service_accounts_person_id_fkey FOREIGN KEY (person_id) REFERENCES public.persons(id);
ALTER TABLE ONLY public.sessions
    ADD CONSTRAINT sessions_staff_id_fkey FOREIGN KEY (staff_id) REFERENCES public.staff(id);
