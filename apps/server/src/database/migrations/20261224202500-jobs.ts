import { sql, type Migration } from "./migration.ts"

export const jobs: Migration = sql`
  create table _jobs (
    name text primary key,
    schedule text not null,
    time_zone text not null,
    next_run_at timestamptz not null,
    last_run jsonb
  );

  create trigger announce_change after update on _jobs
    for each row execute function announce_change('_jobs');
`
