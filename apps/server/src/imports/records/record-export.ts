import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { SqlClient } from "@effect/sql"
import { Array, Boolean, Effect, Either, Record, Schema, Stream } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { allRows } from "../../database/rows.ts"
import type { Stored } from "../../records/columns.ts"
import type { Cells } from "../csv/write-csv.ts"
import { toCell } from "./cell-values.ts"
import { isId } from "./parents.ts"
import type { RecordField } from "./record-fields.ts"
import type { Link } from "./record-rows.ts"

const Member = Schema.Struct({ id: Schema.String, email: Schema.String })

/** Yields the function that turns pages of records into cells. A member is named by their email. */
export const recordCells = <A, I extends Stored>(
  Entity: Schema.Schema<A, I>,
  fields: ReadonlyArray<RecordField>,
): Effect.Effect<
  (
    pages: Stream.Stream<ReadonlyArray<A>, DatabaseError>,
  ) => Stream.Stream<ReadonlyArray<Cells>, DatabaseError>,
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
        Effect.map((toCells) => Stream.map(pages, (page) => page.map(toCells))),
        Stream.unwrap,
      )
  })

/** Puts each parent's title in place of its ID, where an import would find it by that. */
export const withTitles = Effect.fnUntraced(function* (
  actor: Actor,
  page: ReadonlyArray<Cells>,
  { field: { name }, parents }: Link,
): Effect.fn.Return<ReadonlyArray<Cells>, DatabaseError> {
  const found = yield* parents.titlesOf(
    actor,
    Array.flatMapNullable(page, (row) => row[name]).filter(isId),
  )
  const find = yield* parents.findAll(
    actor,
    found.map(({ title }) => title),
  )
  const titles = new Map(
    found.filter(({ title }) => Either.isRight(find(title))).map(({ id, title }) => [id, title]),
  )
  return page.map((row) => ({ ...row, [name]: titles.get(row[name] ?? "") ?? row[name] }))
})
