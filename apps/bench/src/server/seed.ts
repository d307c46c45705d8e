import type { SqlClient, SqlError } from "@effect/sql"
import { Effect } from "effect"
import { createHash } from "node:crypto"
import { cities, givenNames, mailHosts, streets, surnames, syllables } from "./names.ts"

/** The ID of the nth seeded person, so that a workload can name persons without reading them. */
export const personId = (n: number): string =>
  createHash("md5")
    .update(String(n))
    .digest("hex")
    .replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-")

/** Nine digits that no other n shares. */
const digitsOf = (n: number, step: number) => String((n * step) % 1e9).padStart(9, "0")

const steps = { phone: 618_033_989, meter: 414_213_563 }

export const phoneNumber = (n: number): string => digitsOf(n, steps.phone).replace(/(...)/, "07$1 ")

export const meterNumber = (n: number): string => `EL-${digitsOf(n, steps.meter)}`

/** Building an index at the end is several times faster than keeping it up row by row. */
export const withoutIndexes = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  table: string,
  fill: Effect.Effect<unknown, SqlError.SqlError>,
) {
  const indexes = yield* sql<{ name: string; definition: string }>`
    select indexname as name, indexdef as definition from pg_indexes
    where tablename = ${table} and indexname not in (select conname from pg_constraint)
  `
  yield* Effect.forEach(indexes, ({ name }) => sql`drop index ${sql(name)}`)
  yield* fill
  yield* sql`set local maintenance_work_mem = '1GB'`
  yield* Effect.forEach(indexes, ({ definition }) => sql.unsafe(definition))
})

/** Invented persons with an account each, numbered from 1. The first n are the same whatever the count. */
export const seedPersons = (
  sql: SqlClient.SqlClient,
  count: number,
): Effect.Effect<void, SqlError.SqlError> => {
  const chance = (seed: number) => sql`(hashint4extended(n, ${seed}) & 1048575) / 1048576::float`

  // Zipf's law: the share of a rank is in inverse proportion to it, once `flatness` is added.
  const rank = (seed: number, size: number, flatness: number) =>
    sql`floor(${flatness}::float * (power(${1 + size / flatness}::float, ${chance(seed)}) - 1))::integer`

  const nth = (list: ReadonlyArray<string>, index: string) =>
    sql`(${list}::text[])[1 + ${sql.literal(index)}]`

  /** A real name for the first ranks, and one of three syllables for the rest. */
  const named = (list: ReadonlyArray<string>, index: string) => sql`coalesce(
    ${nth(list, index)},
    initcap(${sql.join(" || ")(
      [0, 1, 2].map((place) =>
        nth(
          syllables,
          `${index} / ${String(syllables.length ** place)} % ${String(syllables.length)}`,
        ),
      ),
    )})
  )`

  const digits = (step: number) => sql`lpad((n * ${step}::bigint % 1000000000)::text, 9, '0')`

  const fill = sql`
    insert into persons (id, name, date_of_birth, email, phone, address, account_lines)
    select md5(n::text)::uuid, given || ' ' || surname, date '1940-01-01' + (${chance(1)} * 24000)::integer,
      lower(unaccent(given || '.' || surname)) || n || '@' || ${nth(mailHosts, "host_rank")},
      '+44 7' || overlay(${digits(steps.phone)} placing ' ' from 4 for 0),
      jsonb_build_object(
        'line1', n % 199 + 1 || ' ' || ${named(streets, "street_rank")} || ' Road', 'line2', null,
        'city', ${named(cities, "city_rank")},
        'postalCode', 'EW' || city_rank % 99 || ' ' || n % 10 || chr(65 + n % 23) || chr(65 + n % 19)
      ),
      'EL-' || ${digits(steps.meter)}
    from (
      select *, ${named(givenNames, "given_rank")} as given, ${named(surnames, "surname_rank")} as surname
      from (
        select n, ${rank(2, 3000, 7)} as given_rank, ${rank(3, 100_000, 10)} as surname_rank,
          ${rank(4, 5000, 20)} as street_rank, ${rank(5, 300, 2)} as city_rank,
          ${rank(6, mailHosts.length, 1)} as host_rank
        from generate_series(1, ${count}::integer) as n offset 0
      ) as ranks offset 0
    ) as names
  `

  // Each person has their meter's line already, so the trigger that copies it can rest.
  const openAccounts = sql`
    alter table service_accounts disable trigger user;
    insert into service_accounts
      (id, person_id, service, meter_number, opened_on, supply_address, status, fingerprint)
    select gen_random_uuid(), id, '{"_tag": "Electricity", "tariff": "Flat", "capacityKw": 7}',
      account_lines, '2020-01-01', address, '{"_tag": "Active"}', ''
    from persons;
    alter table service_accounts enable trigger user
  `

  return Effect.all(
    [
      sql.withTransaction(withoutIndexes(sql, "persons", fill)),
      openAccounts,
      sql`vacuum analyze persons, service_accounts`,
      sql`checkpoint`,
    ],
    { discard: true },
  )
}
