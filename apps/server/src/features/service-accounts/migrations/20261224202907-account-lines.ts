import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const accountLines: Migration = sql`
  drop trigger summarise_accounts on service_accounts;
  drop function summarise_accounts;
  alter table persons drop column services;
  alter table persons rename column meter_numbers to account_lines;

  -- What a person is found by through their accounts: each meter, and each line of a supply
  -- address that their home address doesn't have.
  create function account_lines(holder uuid, home jsonb) returns text stable
    return array_to_string(array(
      select distinct unnest(array[
        meter_number,
        nullif(supply_address ->> 'line1', home ->> 'line1'),
        nullif(supply_address ->> 'line2', home ->> 'line2'),
        nullif(supply_address ->> 'city', home ->> 'city'),
        nullif(supply_address ->> 'postalCode', home ->> 'postalCode')
      ]) collate "C"
      from service_accounts where person_id = holder
    ), E'\n');

  update persons set account_lines = account_lines(id, address)
  where exists (select from service_accounts where person_id = persons.id and supply_address <> address);

  -- Each holder is written once for a statement, however many of their accounts it holds.
  -- A plan that was made while the tables were small would go on scanning them through an import.
  create function copy_account_lines() returns trigger language plpgsql
  set enable_seqscan = off set jit = off as $$
  declare
    holders uuid[];
  begin
    case tg_op
      when 'INSERT' then holders = array(select distinct person_id from new_rows);
      when 'DELETE' then holders = array[old.person_id];
      when 'UPDATE' then holders = array(
        select distinct person_id from (
          select person_id, meter_number collate "C", supply_address, id from new_rows
          except select person_id, meter_number, supply_address, id from old_rows
        ) as changed
      );
    end case;
    update persons set account_lines = account_lines(id, address) where id = any(holders);
    return null;
  end $$;

  create trigger copy_inserted_lines after insert on service_accounts
    referencing new table as new_rows for each statement execute function copy_account_lines();
  create trigger copy_updated_lines after update on service_accounts
    referencing old table as old_rows new table as new_rows
    for each statement execute function copy_account_lines();

  -- It waits for the commit. A person who is deleted with all their accounts is gone by then.
  create constraint trigger copy_deleted_lines after delete on service_accounts
    initially deferred for each row execute function copy_account_lines();

  create function renew_account_lines() returns trigger language plpgsql as $$
  begin
    new.account_lines = account_lines(new.id, new.address);
    return new;
  end $$;

  create trigger renew_account_lines before update of address on persons
    for each row when (new.address <> old.address and old.account_lines <> '')
    execute function renew_account_lines();
`
