import type { ImportId } from "@app/domain/features/imports/import"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { execute, firstRow } from "../../database/rows.ts"
import type { Batch } from "./reading/batch.ts"
import type { Layout } from "./reading/layout.ts"
import { StoredBatch } from "./stored-batch.ts"

export class BatchRepo extends Effect.Service<BatchRepo>()("BatchRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const insert = Effect.fn("BatchRepo.insert")(
      (importId: ImportId, number: number, rows: Batch, layout: Layout) =>
        execute(
          sql`insert into import_batches ${sql.insert({ importId, number, rows, layout: JSON.stringify(layout) })}`,
        ),
    )

    const find = Effect.fn("BatchRepo.find")((importId: ImportId, number: number) =>
      sql`select layout, rows from import_batches where import_id = ${importId} and number = ${number}`.pipe(
        firstRow(StoredBatch),
      ),
    )

    /** Tells whether the batch was still there. */
    const remove = Effect.fn("BatchRepo.remove")((importId: ImportId, number: number) =>
      execute(sql`
        delete from import_batches where import_id = ${importId} and number = ${number} returning 1
      `).pipe(Effect.map((removed) => removed.length > 0)),
    )

    const removeAll = Effect.fn("BatchRepo.removeAll")((importId: ImportId) =>
      execute(sql`delete from import_batches where import_id = ${importId}`),
    )

    return { insert, find, remove, removeAll }
  }),
}) {}
