import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const moveHistory: Migration = sql`
  -- Each entry keeps its position, which is the cursor that a client may hold.
  insert into record_history (position, topic, record_id, owner_id, action, staff_id, at, before, after)
  select position, 'persons', person_id, null, action, staff_id, at, before, after
  from history where account_id is null
  union all
  select position, 'serviceAccounts', account_id, person_id, action, staff_id, at, before, after
  from history where account_id is not null;

  select setval(pg_get_serial_sequence('record_history', 'position'), max(position))
  from record_history;
  drop table history;

  -- A write now announces itself, and names its record.
  drop trigger announce_change on persons;
  drop trigger announce_change on service_accounts;
`
