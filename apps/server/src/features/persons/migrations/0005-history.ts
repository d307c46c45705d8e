import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const history: Migration = sql`
  -- The IDs are no foreign keys, because an entry outlives the record that it is about.
  -- The snapshots are json, not jsonb, which would lose the order of their fields.
  create table history (
    position bigint generated always as identity,
    person_id uuid not null,
    account_id uuid,
    action text not null,
    staff_id uuid not null references staff,
    at timestamptz not null default now(),
    before json,
    after json,
    primary key (person_id, position)
  );
`
