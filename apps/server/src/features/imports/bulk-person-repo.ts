import { Person, PersonDetails, PersonId } from "@app/domain/features/persons/person"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows } from "../../database/rows.ts"

export interface Newcomer {
  readonly id: PersonId
  readonly details: PersonDetails
}

const IdRow = Schema.Struct({ id: PersonId })

const encodeNewcomers = Schema.encodeSync(
  Schema.parseJson(Schema.Array(Schema.Struct({ id: PersonId, details: Person.fields.details }))),
)

const among = (persons: ReadonlyArray<Newcomer>) => (rows: ReadonlyArray<typeof IdRow.Type>) => {
  const ids = new Set(rows.map(({ id }) => id))
  return persons.filter(({ id }) => ids.has(id))
}

/** Reads persons by the thousand. */
export class BulkPersonRepo extends Effect.Service<BulkPersonRepo>()("BulkPersonRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    /**
     * Keeps those who would be added if they came one by one. The look-ups have a `limit` to hold
     * them to an index: mid-import, the statistics are those of a much smaller table.
     */
    const dropDuplicates = Effect.fn("BulkPersonRepo.dropDuplicates")(
      (persons: ReadonlyArray<Newcomer>) =>
        sql`
          with incoming as (
            select position, id,
              lower((details ->> 'email') collate "und-x-icu") as email,
              (details ->> 'dateOfBirth')::date as born,
              likeness(details ->> 'name', details #>> '{address,line1}') collate "C" as likeness
            from rows from (jsonb_to_recordset(${encodeNewcomers(persons)}) as (id uuid, details jsonb))
              with ordinality as given (id, details, position)
          ), unknown as (
            (
              select distinct on (email) * from incoming
              where email is not null
                and (select 1 from persons where lower(email) = incoming.email limit 1) is null
              order by email, position
            ) union all (
              select * from incoming where email is null and (
                select 1 from persons
                where date_of_birth = born
                  and likeness(name, address ->> 'line1') collate "C" = incoming.likeness
                limit 1
              ) is null
            )
          )
          select id from (
            select id, email, rank() over (partition by born, likeness order by position) from unknown
          ) as ranked
          where email is not null or rank = 1
        `.pipe(allRows(IdRow), Effect.map(among(persons))),
    )

    const detailsOf = Effect.fn("BulkPersonRepo.detailsOf")((ids: ReadonlyArray<PersonId>) =>
      sql`select * from persons where ${sql.in("id", ids)} order by name, id`.pipe(
        allRows(Schema.encodedSchema(PersonDetails)),
      ),
    )

    return { dropDuplicates, detailsOf }
  }),
}) {}
