import { sql, type Migration } from "./migration.ts"

export const systemAuthor: Migration = sql`
  -- An entry that names no member was made by System.
  alter table record_history alter staff_id drop not null;
`
