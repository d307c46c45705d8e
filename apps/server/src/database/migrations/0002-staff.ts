import { sql, type Migration } from "./migration.ts"

export const staff: Migration = sql`
  create table staff (
    id uuid primary key,
    version integer not null default 1,
    name text collate "und-x-icu" not null,
    email text collate "und-x-icu" not null,
    role text not null,
    active boolean not null default true,
    password_hash text not null,
    fingerprint text not null
  );
  create unique index staff_email_key on staff (lower(email));

  create table sessions (
    token_hash text primary key,
    staff_id uuid not null references staff,
    expires_at timestamptz not null
  );
  create index sessions_staff_id on sessions (staff_id);

  create table failed_attempts (
    subject text primary key,
    failures integer not null,
    forgotten_at timestamptz not null
  );

  create trigger announce_change after insert or update on staff
    for each statement execute function announce_change('staff');
  create trigger announce_change after delete on sessions
    for each row execute function announce_change('staff');
`
