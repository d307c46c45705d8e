import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const sortPersons: Migration = sql`
  create index persons_date_of_birth on persons (date_of_birth, id);
  create index persons_city on persons (((address ->> 'city') collate "und-x-icu"), id);
  create index persons_created_at on persons (created_at, id);
`
