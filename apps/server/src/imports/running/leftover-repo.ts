import { importLimits, type ImportId } from "@app/domain/imports/import"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows, execute } from "../../database/rows.ts"

const Leftover = Schema.Struct({
  line: Schema.Int,
  /** Why the row was rejected, or which record it matched. */
  notes: Schema.Array(Schema.String),
  cells: Schema.parseJson(Schema.Array(Schema.String)),
})
export type Leftover = typeof Leftover.Type

type Rows<Notes> = ReadonlyArray<Omit<Leftover, "notes"> & Notes>

const toColumns = <Notes>(importId: ImportId, rows: Rows<Notes>) =>
  rows.map((row) => ({ ...row, importId, cells: JSON.stringify(row.cells) }))

/** The rows that an import rejected or skipped, kept for a while to be downloaded. */
export class CsvLeftoverRepo extends Effect.Service<CsvLeftoverRepo>()("CsvLeftoverRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const keptUntil = sql`now() + make_interval(days => ${importLimits.daysToKeepRejectedRows})`

    const insertRejected = Effect.fn("CsvLeftoverRepo.insertRejected")(
      (id: ImportId, rows: Rows<{ reason: string }>) =>
        execute(sql`
          with inserted as (insert into _import_rejections ${sql.insert(toColumns(id, rows))})
          update _imports set rejected_kept_until = ${keptUntil} where id = ${id}
        `),
    )

    const insertSkipped = Effect.fn("CsvLeftoverRepo.insertSkipped")(
      (id: ImportId, rows: Rows<{ recordId: string; title: string }>) =>
        execute(sql`
          with inserted as (insert into _import_skips ${sql.insert(toColumns(id, rows))})
          update _imports set skipped_kept_until = ${keptUntil} where id = ${id}
        `),
    )

    const listRejected = Effect.fn("CsvLeftoverRepo.listRejected")(
      (id: ImportId, afterLine: number, limit: number) =>
        sql`
          select line, array[reason] as notes, cells from _import_rejections
          where import_id = ${id} and line > ${afterLine} order by line limit ${limit}
        `.pipe(allRows(Leftover)),
    )

    const listSkipped = Effect.fn("CsvLeftoverRepo.listSkipped")(
      (id: ImportId, afterLine: number, limit: number) =>
        sql`
          select line, array[record_id::text, title] as notes, cells from _import_skips
          where import_id = ${id} and line > ${afterLine} order by line limit ${limit}
        `.pipe(allRows(Leftover)),
    )

    /** One import's at a time, which keeps the statement within its time limit. */
    const removeExpired = Effect.fn("CsvLeftoverRepo.removeExpired")(() =>
      execute(sql`
        with expired as (
          update _imports set rejected_kept_until = null, skipped_kept_until = null
          where id = (
            select id from _imports where least(rejected_kept_until, skipped_kept_until) < now() limit 1
          ) returning id
        ), rejections as (
          delete from _import_rejections where import_id = (select id from expired)
        ), skips as (
          delete from _import_skips where import_id = (select id from expired)
        )
        select id from expired
      `),
    )

    return { insertRejected, insertSkipped, listRejected, listSkipped, removeExpired }
  }),
}) {}
