import { importLimits, type ImportId } from "@app/domain/features/imports/import"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows, execute } from "../../database/rows.ts"
import type { RejectedRow } from "./checking/check-rows.ts"
import type { PlacedRow } from "./checking/plan.ts"
import { Cells } from "./csv/columns.ts"
import { textIn } from "./csv/spreadsheet-text.ts"
import { oneLine, type Row } from "./reading/row.ts"

// Release 1 stored an object, with our own columns in their order.
const StoredCells = Schema.parseJson(
  Schema.Union(
    Schema.Array(Schema.String),
    Schema.Struct({ ...Cells.fields, surplus: Schema.String }),
  ),
)

const Rejection = Schema.Struct({ line: Schema.Int, reason: Schema.String, cells: StoredCells })

const Skip = Schema.Struct({
  line: Schema.Int,
  personId: Schema.String,
  name: Schema.String,
  cells: StoredCells,
})

export interface Leftover {
  readonly line: number
  /** Why the row was rejected, or whom it matched. */
  readonly notes: ReadonlyArray<string>
  readonly cells: ReadonlyArray<string>
}

const toColumns = (importId: ImportId, { line, values }: Row) => ({
  importId,
  line,
  cells: JSON.stringify(values.map((value) => textIn(oneLine(value)))),
})

const reasonFor = ({ problems }: RejectedRow) =>
  problems.map(({ column, message }) => `${column}: ${message}`).join(" ")

/** The rows that an import rejected or skipped, kept for a while to be downloaded. */
export class LeftoverRepo extends Effect.Service<LeftoverRepo>()("LeftoverRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const keptUntil = sql`now() + make_interval(days => ${importLimits.daysToKeepRejectedRows})`

    const insertRejected = Effect.fn("LeftoverRepo.insertRejected")(
      (id: ImportId, rows: ReadonlyArray<RejectedRow>) =>
        execute(sql`
          with inserted as (
            insert into import_rejections
            ${sql.insert(rows.map((it) => ({ ...toColumns(id, it.row), reason: reasonFor(it) })))}
          )
          update imports set rejected_kept_until = ${keptUntil} where id = ${id}
        `),
    )

    const insertSkipped = Effect.fn("LeftoverRepo.insertSkipped")(
      (id: ImportId, rows: ReadonlyArray<PlacedRow>) =>
        execute(sql`
          with inserted as (
            insert into import_skips
            ${sql.insert(rows.map(({ row, personId }) => ({ ...toColumns(id, row), personId })))}
          )
          update imports set skipped_kept_until = ${keptUntil} where id = ${id}
        `),
    )

    const listRejected = Effect.fn("LeftoverRepo.listRejected")(
      (id: ImportId, afterLine: number, limit: number) =>
        sql`
          select * from import_rejections where import_id = ${id} and line > ${afterLine}
          order by line limit ${limit}
        `.pipe(
          allRows(Rejection),
          Effect.map((rows) =>
            rows.map(({ line, reason, cells }): Leftover => ({
              line,
              notes: [reason],
              cells: Object.values(cells),
            })),
          ),
        ),
    )

    const listSkipped = Effect.fn("LeftoverRepo.listSkipped")(
      (id: ImportId, afterLine: number, limit: number) =>
        sql`
          select *, (select name from persons where id = person_id)
          from import_skips where import_id = ${id} and line > ${afterLine}
          order by line limit ${limit}
        `.pipe(
          allRows(Skip),
          Effect.map((rows) =>
            rows.map(({ line, personId, name, cells }): Leftover => ({
              line,
              notes: [personId, name],
              cells: Object.values(cells),
            })),
          ),
        ),
    )

    /** One import's at a time, which keeps the statement within its time limit. */
    const removeExpired = Effect.fn("LeftoverRepo.removeExpired")(() =>
      execute(sql`
        with expired as (
          update imports set rejected_kept_until = null, skipped_kept_until = null
          where id = (
            select id from imports where least(rejected_kept_until, skipped_kept_until) < now() limit 1
          ) returning id
        ), rejections as (
          delete from import_rejections where import_id = (select id from expired)
        ), skips as (
          delete from import_skips where import_id = (select id from expired)
        )
        select id from expired
      `),
    )

    return { insertRejected, insertSkipped, listRejected, listSkipped, removeExpired }
  }),
}) {}
