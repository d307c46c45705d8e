import type { ImportId } from "@app/domain/imports/import"
import { SqlClient } from "@effect/sql"
import { Array, Boolean, Effect, Schema } from "effect"
import { HeldToken } from "../../auth/token-holder.ts"
import { execute, firstRow } from "../../database/rows.ts"
import { Batch } from "../reading/batch.ts"
import { Layout } from "../reading/layout.ts"
import { running } from "./import-repo.ts"

const WaitingBatch = Schema.Struct({
  target: Schema.String,
  token: Schema.OptionFromNullOr(HeldToken),
  layout: Schema.parseJson(Layout),
  rows: Batch,
  done: Schema.Int,
})

/** The rows of a batch from one place up to another. */
export interface Part {
  readonly from: number
  readonly to: number
  readonly isLast: boolean
}

export class CsvBatchRepo extends Effect.Service<CsvBatchRepo>()("CsvBatchRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const insert = Effect.fn("CsvBatchRepo.insert")(
      (importId: ImportId, number: number, rows: Batch) =>
        execute(sql`insert into _import_batches ${sql.insert({ importId, number, rows })}`),
    )

    /** `None` once it is imported, or its import has ended. */
    const find = Effect.fn("CsvBatchRepo.find")((importId: ImportId, number: number) =>
      sql`
        select target, token, layout, rows, done from _import_batches join _imports on id = import_id
        where import_id = ${importId} and number = ${number} and status = ${running}
      `.pipe(firstRow(WaitingBatch)),
    )

    /** Marks a part as done, and tells whether it was still to do. */
    const take = Effect.fn("CsvBatchRepo.take")((
      importId: ImportId,
      number: number,
      part: Part,
    ) => {
      const change = Boolean.match(part.isLast, {
        onTrue: () => sql`delete from _import_batches`,
        onFalse: () => sql`update _import_batches set done = ${part.to}`,
      })
      return execute(sql`
        ${change} where import_id = ${importId} and number = ${number} and done = ${part.from} returning 1
      `).pipe(Effect.map(Array.isNonEmptyReadonlyArray))
    })

    const removeAll = Effect.fn("CsvBatchRepo.removeAll")((importId: ImportId) =>
      execute(sql`delete from _import_batches where import_id = ${importId}`),
    )

    return { insert, find, take, removeAll }
  }),
}) {}
