import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const datesAhead: Migration = sql`
  -- Whether an account is open depends on the day, so no column can say it.
  alter table service_accounts
    drop column is_open,
    add column kept_suspension jsonb,
    add column moved_to jsonb,
    add column moved_from jsonb;

  -- A closing used to drop the suspension, which the history still has.
  update service_accounts set kept_suspension = before::jsonb -> 'status'
  from record_history
  where topic = 'serviceAccounts' and record_id = id and action = 'AccountClosed'
    and before -> 'status' ->> '_tag' = 'Suspended';

  -- A move left no link, but only a move closed and opened a meter in one transaction.
  create temporary table moves on commit drop as
  select closing.record_id as closed_id, closing.position as closed_position,
    opening.record_id as opened_id, opening.position as opened_position,
    jsonb_build_object('accountId', opening.record_id, 'personId', opening.owner_id) as moved_to,
    jsonb_build_object('accountId', closing.record_id, 'personId', closing.owner_id) as moved_from
  from record_history as closing join record_history as opening using (topic, at, staff_id)
  where topic = 'serviceAccounts' and closing.action = 'AccountClosed'
    and opening.action = 'AccountOpened' and opening.owner_id <> closing.owner_id
    and opening.after ->> 'meterNumber' = closing.after ->> 'meterNumber'
    and opening.after ->> 'openedOn' = closing.after -> 'status' ->> 'closedOn';

  update service_accounts set moved_to = moves.moved_to from moves where id = closed_id;
  update service_accounts set moved_from = moves.moved_from from moves where id = opened_id;

  -- Joined as text, since jsonb would lose the order of a snapshot's fields.
  update record_history set after = (left(after::text, -1) || ',"movedTo":' || moved_to::text || '}')::json
  from moves where (record_id, position) = (closed_id, closed_position);
  update record_history set after = (left(after::text, -1) || ',"movedFrom":' || moved_from::text || '}')::json
  from moves where (record_id, position) = (opened_id, opened_position);
`
