import { sql, type Migration } from "./migration.ts"

export const announceAccess: Migration = sql`
  -- Names the member whose access may have narrowed, so that only their streams check it again.
  create function _announce_access() returns trigger language plpgsql as $$
  begin
    perform pg_notify('changes', '_access:' || (to_jsonb(old) ->> tg_argv[0]));
    return null;
  end $$;

  create trigger announce_access after update on staff
    for each row execute function _announce_access('id');
  create trigger announce_access after update or delete on sessions
    for each row execute function _announce_access('staff_id');
  create trigger announce_access after update of secret or delete on second_steps
    for each row execute function _announce_access('staff_id');
  create trigger announce_access after update of expires_at or delete on _staff_tokens
    for each row execute function _announce_access('staff_id');
`
