import { sql, type Migration } from "./migration.ts"

export const keyCheck: Migration = sql`
  create table _key_check (
    only_row boolean primary key default true check (only_row),
    value text not null default 'readable'
  );
`
