import { sql, type Migration } from "../../../database/migrations/migration.ts"

export const searchPersons: Migration = sql`
  drop index persons_email_key, persons_characters;
  drop function characters, shelf_of, shelf_edges;

  -- Emails that differ only in invisible marks were once let in. All but one of them are excused
  -- from the rule until they are changed.
  alter table persons drop column search_text, add column excused_email text collate "und-x-icu";
  update persons set excused_email = email where id in (
    select id from (
      select id, row_number() over (
        partition by plain_email(email) collate "C" order by length(email), created_at, id
      ) as place
      from persons where email is not null
    ) as twins
    where place > 1
  );

  call make_searchable('persons', sorted_by => 'name', searched => $$
    name, email, phone_forms(phone), date_forms(date_of_birth), meter_numbers,
    address ->> 'line1', address ->> 'line2', address ->> 'city', address ->> 'postalCode'
  $$);

  create unique index persons_email_key
    on persons (plain_email(email), (case when email = excused_email then email else '' end));
`
