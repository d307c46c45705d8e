import { sql, type Migration } from "./migration.ts"

export const staffTokens: Migration = sql`
  create table _staff_tokens (
    id uuid primary key default gen_random_uuid(),
    staff_id uuid not null references staff,
    token_hash text not null unique,
    name text not null,
    read_only boolean not null,
    expires_on date,
    expires_at timestamptz,
    created_at timestamptz not null,
    last_used_at timestamptz
  );
  create index _staff_tokens_staff_id on _staff_tokens (staff_id);

  create trigger announce_change after insert or delete on _staff_tokens
    for each row execute function announce_change('staff');

  -- A name, not a reference, as the history outlives a token.
  alter table record_history add token_name text;
`
