import { sql, type Migration } from "./migration.ts"

export const twoStep: Migration = sql`
  create table second_steps (
    staff_id uuid primary key references staff,
    secret text,
    pending_secret text,
    used_steps integer[] not null default '{}',
    recovery_hashes text[] not null default '{}'
  );

  create trigger announce_change after insert or delete or update of secret, recovery_hashes
    on second_steps for each row execute function announce_change('staff');

  alter table sessions
    add id uuid not null default gen_random_uuid(),
    add signed_in_at timestamptz,
    add device text;
`
