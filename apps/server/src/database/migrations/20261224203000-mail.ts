import { sql, type Migration } from "./migration.ts"

export const mail: Migration = sql`
  create table _mail (
    id uuid primary key default gen_random_uuid(),
    created_at timestamptz not null,
    status text not null check (status in ('Waiting', 'Sent', 'Failed', 'Kept')),
    attempts integer not null default 0,
    next_attempt_at timestamptz not null,
    message text not null,
    reason text
  );
  create index _mail_waiting on _mail (next_attempt_at) where status = 'Waiting';

  create trigger announce_change after insert or delete or update of status on _mail
    for each row execute function announce_change('_mail');
`
