import { importLimits, type ImportId } from "@app/domain/features/imports/import"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows, execute } from "../../database/rows.ts"
import type { RejectedRow } from "./csv/check-rows.ts"
import { Cells } from "./csv/columns.ts"

const Rejection = Schema.Struct({
  line: Schema.Int,
  reason: Schema.String,
  cells: Schema.parseJson(Schema.Struct({ ...Cells.fields, surplus: Schema.String })),
})

export type Rejection = typeof Rejection.Type

const toColumns = ({ line, problems, cells, surplus }: RejectedRow) =>
  Schema.encodeSync(Rejection)({
    line,
    reason: problems.map(({ column, message }) => `${column}: ${message}`).join(" "),
    cells: { ...cells, surplus },
  })

export class RejectionRepo extends Effect.Service<RejectionRepo>()("RejectionRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const insertAll = Effect.fn("RejectionRepo.insertAll")(
      (importId: ImportId, rows: ReadonlyArray<RejectedRow>) =>
        execute(sql`
          with inserted as (
            insert into import_rejections
            ${sql.insert(rows.map((row) => ({ importId, ...toColumns(row) })))}
          )
          update imports
          set rejected_kept_until = now() + make_interval(days => ${importLimits.daysToKeepRejectedRows})
          where id = ${importId}
        `),
    )

    const listAfter = Effect.fn("RejectionRepo.listAfter")(
      (importId: ImportId, line: number, limit: number) =>
        sql`
          select * from import_rejections where import_id = ${importId} and line > ${line}
          order by line limit ${limit}
        `.pipe(allRows(Rejection)),
    )

    /** One import's at a time, which keeps the statement within its time limit. */
    const removeExpired = Effect.fn("RejectionRepo.removeExpired")(() =>
      execute(sql`
        with expired as (
          update imports set rejected_kept_until = null
          where id = (select id from imports where rejected_kept_until < now() limit 1) returning id
        ), removed as (
          delete from import_rejections where import_id = (select id from expired)
        )
        select id from expired
      `),
    )

    return { insertAll, listAfter, removeExpired }
  }),
}) {}
