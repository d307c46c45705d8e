import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const accountPeriods: Migration = sql`
  create extension if not exists btree_gist;

  create function meter_key(kind text, meter_number text) returns text immutable parallel safe
    return kind || ' ' || coalesce(nullif(search_fold(meter_number), ''), meter_number);

  -- The day of closing is left out, so that the next account can open on it.
  create function account_days(opened_on date, status jsonb) returns datemultirange
    immutable parallel safe
    return datemultirange(daterange(opened_on, (status ->> 'closedOn')::date));

  -- Accounts could once overlap. The later of two is excused from the rule on the days they share,
  -- and the earlier keeps any third account out of those days.
  alter table service_accounts
    add column meter_key text collate "C"
      generated always as (meter_key(service ->> '_tag', meter_number)) stored,
    add column excused_days datemultirange not null default '{}';

  update service_accounts set excused_days = shared.days from (
    select id, account_days(opened_on, status) * range_agg(account_days(opened_on, status)) over (
      partition by meter_key order by created_at, id rows between unbounded preceding and 1 preceding
    ) as days
    from service_accounts
  ) as shared
  where shared.id = service_accounts.id and not isempty(shared.days);

  drop index service_accounts_meter_key;
  alter table service_accounts add constraint service_accounts_meter_key
    exclude using gist (meter_key with =, (account_days(opened_on, status) - excused_days) with &&);
  create index service_accounts_excused on service_accounts (meter_key) where not isempty(excused_days);

  -- An excuse ends with the overlap: when its account gets another meter, or the other gives way.
  create function end_own_excuse() returns trigger language plpgsql as $$
  begin
    if meter_key(old.kind, new.meter_number) <> old.meter_key collate "C" then
      new.excused_days = '{}';
    end if;
    return new;
  end $$;

  create function end_excuses() returns trigger language plpgsql as $$
  begin
    update service_accounts as later set excused_days = excused_days * (
      select coalesce(range_agg(account_days(opened_on, status)), '{}') from service_accounts
      where meter_key = later.meter_key and (created_at, id) < (later.created_at, later.id)
    ) where meter_key = old.meter_key and not isempty(excused_days);
    return null;
  end $$;

  create trigger end_own_excuse before update on service_accounts
    for each row when (not isempty(old.excused_days)) execute function end_own_excuse();
  create trigger end_excuses after delete or update of meter_number, opened_on, status
    on service_accounts for each row execute function end_excuses();
`
