import type { SqlClient, SqlError } from "@effect/sql"
import { Effect } from "effect"
import { createHash } from "node:crypto"

const words = (text: string) => `{${text.replaceAll(" ", ",")}}`

const givenNames = words(
  "Ada Björn Chloé Dmitri Élodie Farid Grace Hana Iñigo Jun Kwame Leila Mateo Noor Óscar Priya Rui Sven Tomás Uma Vera Wen Zoë",
)
const syllables = words(
  "al bro cas dun el far gil hol im jen kar lor mül nor os pet ran sil tor ul van wes yar ash ber cor del fen gra",
)

/** The ID of the nth seeded person, so that a workload can name persons without reading them. */
export const personId = (n: number): string =>
  createHash("md5")
    .update(String(n))
    .digest("hex")
    .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")

export const meterNumber = (n: number): string => `M-${personId(n).slice(-8).toUpperCase()}`

/** Invented persons, numbered from 1. The first n are the same whatever the count. */
export const seedPersons = (
  sql: SqlClient.SqlClient,
  count: number,
): Effect.Effect<void, SqlError.SqlError> => {
  const pick = (list: string, every: number) =>
    sql`(${list}::text[])[1 + n / ${every} % cardinality(${list}::text[])]`

  return Effect.all(
    [
      sql`
        insert into persons (id, name, date_of_birth, email, phone, address, meter_numbers, services)
        select md5(n::text)::uuid, given || ' ' || initcap(family), date '1940-01-01' + n % 22000,
          lower(unaccent(given || '.' || family)) || n || '@example.com',
          '+44 7700 ' || lpad((n * 7919::bigint % 1000000)::text, 6, '0'),
          jsonb_build_object(
            'line1', n % 200 + 1 || ' Mill Lane', 'line2', null, 'city', 'Springfield', 'postalCode', '01101'
          ),
          'M-' || upper(right(md5(n::text), 8)), '["Electricity", "Water"]'
        from generate_series(1, ${count}::integer) as n, lateral (
          select ${pick(givenNames, 1)} as given,
            ${pick(syllables, 1)} || ${pick(syllables, 29)} || ${pick(syllables, 841)} as family
        ) as names
      `,
      sql`vacuum analyze persons`,
      sql`checkpoint`,
    ],
    { discard: true },
  )
}
