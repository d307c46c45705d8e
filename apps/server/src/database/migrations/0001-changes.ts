import { sql, type Migration } from "./migration.ts"

export const changes: Migration = sql`
  -- A trigger can't be forgotten by a new write, and Postgres delivers its notice only on commit.
  create function announce_change() returns trigger language plpgsql as $$
  begin
    perform pg_notify('changes', tg_argv[0]);
    return null;
  end $$;
`
