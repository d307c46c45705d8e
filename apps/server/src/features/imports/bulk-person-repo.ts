import type { HistoryAction } from "@app/domain/history/history-entry"
import { PersonDetails, PersonId } from "@app/domain/features/persons/person"
import type { StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows, execute } from "../../database/rows.ts"
import type { EncodedDetails } from "./csv/columns.ts"

export interface Newcomer {
  readonly id: PersonId
  readonly details: EncodedDetails
}

const IdRow = Schema.Struct({ id: PersonId })

const action: HistoryAction = "PersonImported"

const among = (persons: ReadonlyArray<Newcomer>) => (rows: ReadonlyArray<typeof IdRow.Type>) => {
  const ids = new Set(rows.map(({ id }) => id))
  return persons.filter(({ id }) => ids.has(id))
}

/** Reads and writes persons by the thousand. */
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
            from rows from (jsonb_to_recordset(${JSON.stringify(persons)}) as (id uuid, details jsonb))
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

    /** Gives those who were inserted: a clerk may take an email at the last moment. */
    const insertAll = Effect.fn("BulkPersonRepo.insertAll")((persons: ReadonlyArray<Newcomer>) =>
      sql`
        insert into persons ${sql.insert(persons.map(({ id, details }) => ({ id, ...details })))}
        on conflict (lower(email)) do nothing returning id
      `.pipe(allRows(IdRow), Effect.map(among(persons))),
    )

    const recordImported = Effect.fn("BulkPersonRepo.recordImported")(
      (staffId: StaffId, persons: ReadonlyArray<Newcomer>) =>
        execute(sql`
          insert into history (person_id, action, staff_id, after)
          select id, ${action}, ${staffId}, details
          from json_to_recordset(${JSON.stringify(persons)}) as given (id uuid, details json)
        `),
    )

    const detailsOf = Effect.fn("BulkPersonRepo.detailsOf")((ids: ReadonlyArray<PersonId>) =>
      sql`select * from persons where ${sql.in("id", ids)} order by name, id`.pipe(
        allRows(Schema.encodedSchema(PersonDetails)),
      ),
    )

    return { dropDuplicates, insertAll, recordImported, detailsOf }
  }),
}) {}
