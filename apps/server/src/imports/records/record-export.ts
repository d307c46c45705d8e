import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { SqlClient } from "@effect/sql"
import { Boolean, Effect, Record, Schema, Stream } from "effect"
import { allRows } from "../../database/rows.ts"
import type { Stored } from "../../records/columns.ts"
import type { Cells } from "../csv/write-csv.ts"
import { toCell } from "./cell-values.ts"
import type { RecordField } from "./record-fields.ts"

const Member = Schema.Struct({ id: Schema.String, email: Schema.String })

/** Yields the function that turns pages of records into cells. A member is named by their email. */
export const recordCells = <A, I extends Stored>(
  Entity: Schema.Schema<A, I>,
  fields: ReadonlyArray<RecordField>,
): Effect.Effect<
  (pages: Stream.Stream<ReadonlyArray<A>, DatabaseError>) => Stream.Stream<Cells, DatabaseError>,
  never,
  SqlClient.SqlClient
> =>
  Effect.map(SqlClient.SqlClient, (sql) => {
    const encode = Schema.encodeSync(Entity)
    const cellsOf = (emails: ReadonlyMap<unknown, string>) => (record: A) => {
      const { details, ...beside } = encode(record)
      const values = new Map<string, unknown>(Object.entries({ ...beside, ...details }))
      return Record.fromIterableWith(fields, (field) => {
        const value = values.get(field.name)
        const named = Boolean.match(field.parent === "staff", {
          onTrue: () => emails.get(value) ?? value,
          onFalse: () => value,
        })
        return [field.name, toCell(field, named)]
      })
    }
    return (pages) =>
      allRows(sql`select id, email from staff`, Member).pipe(
        Effect.map((staff) => cellsOf(new Map(staff.map(({ id, email }) => [id, email])))),
        Effect.map((toCells) => Stream.mapConcat(pages, (page) => page.map(toCells))),
        Stream.unwrap,
      )
  })
