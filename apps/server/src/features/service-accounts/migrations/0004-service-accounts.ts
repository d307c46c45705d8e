import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const serviceAccounts: Migration = sql`
  create table service_accounts (
    id uuid primary key,
    person_id uuid not null references persons,
    version integer not null default 1,
    service jsonb not null,
    meter_number text collate "und-x-icu" not null,
    opened_on date not null,
    supply_address jsonb not null,
    status jsonb not null,
    fingerprint text not null,
    created_at timestamptz not null default statement_timestamp(),
    updated_at timestamptz not null default statement_timestamp(),

    kind text generated always as (service ->> '_tag') stored,
    is_open boolean generated always as (status ->> '_tag' <> 'Closed') stored
  );
  create index service_accounts_person_id on service_accounts (person_id);
  create unique index service_accounts_meter_key on service_accounts (kind, lower(meter_number))
    where is_open;

  create function summarise_accounts() returns trigger language plpgsql as $$
  begin
    update persons set (meter_numbers, services) = (
      select string_agg(meter_number, E'\n'),
        coalesce(jsonb_agg(distinct kind) filter (where is_open), '[]')
      from service_accounts where person_id = new.person_id
    ) where id = new.person_id;
    return null;
  end $$;

  create trigger summarise_accounts after insert or update on service_accounts
    for each row execute function summarise_accounts();
  create trigger announce_change after insert or update or delete on service_accounts
    for each statement execute function announce_change('serviceAccounts');
`
