import type { ImportId } from "@app/domain/imports/import"
import { sentence } from "@app/domain/values/error-fields"
import { HttpApiSchema } from "@effect/platform"
import { Effect, Option, Schema } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { isDeadlock, isSqlError } from "../../database/sql-errors.ts"
import { exclusiveTransactions } from "../../database/transaction.ts"
import { BatchOvertakenError, type CheckedRows, type Importer } from "../importer.ts"
import type { Layout } from "../reading/layout.ts"
import { CsvBatchRepo, type Part } from "./batch-repo.ts"
import { countRows } from "./import-metrics.ts"
import { CsvImportRepo } from "./import-repo.ts"
import { CsvLeftoverRepo } from "./leftover-repo.ts"
import { leftoversOf } from "./leftovers.ts"

export interface OpenBatch {
  readonly id: ImportId
  readonly number: number
  readonly actor: Actor
  readonly importer: Importer
  readonly layout: Layout
}

class ImportEndedError extends Schema.TaggedError<ImportEndedError>()(
  "ImportEndedError",
  { message: sentence("The import was cancelled while this batch was being stored.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

const lostDeadlock = (defect: unknown) =>
  Option.liftPredicate(defect, (it) => isSqlError(it) && isDeadlock(it)).pipe(
    Option.map(() => Effect.fail(new BatchOvertakenError())),
  )

/** Stores some rows of a batch, or all of them, in one transaction. */
export class CsvBatchWriter extends Effect.Service<CsvBatchWriter>()("CsvBatchWriter", {
  accessors: true,
  dependencies: [CsvImportRepo.Default, CsvBatchRepo.Default, CsvLeftoverRepo.Default],
  effect: Effect.gen(function* () {
    const imports = yield* CsvImportRepo
    const batches = yield* CsvBatchRepo
    const leftovers = yield* CsvLeftoverRepo
    // An importer may have a rule on duplicates that no constraint holds.
    const inTurn = yield* exclusiveTransactions("imports")

    const write = Effect.fnUntraced(function* (
      batch: OpenBatch,
      checked: Pick<CheckedRows, "save">,
    ) {
      const saved = yield* checked.save(batch.actor)
      const { rejected, skipped } = leftoversOf(batch.importer, batch.layout, saved)
      yield* Effect.when(leftovers.insertRejected(batch.id, rejected), () => rejected.length > 0)
      yield* Effect.when(leftovers.insertSkipped(batch.id, skipped), () => skipped.length > 0)

      const counts = {
        imported: saved.imported,
        skipped: skipped.length,
        rejected: rejected.length,
      }
      yield* Effect.unlessEffect(new ImportEndedError(), imports.addCounts(batch.id, counts))
      return counts
    })

    /** The transaction that stores the rows also marks them as done, so they are stored once. */
    const store = Effect.fn("CsvBatchWriter.store")(
      (batch: OpenBatch, part: Part, checked: Pick<CheckedRows, "save">) =>
        write(batch, checked).pipe(
          Effect.whenEffect(batches.take(batch.id, batch.number, part)),
          inTurn,
          Effect.catchSomeDefect(lostDeadlock),
          Effect.flatMap(Effect.transposeMapOption(countRows)),
          Effect.asVoid,
          Effect.catchTag("ImportEndedError", () => Effect.void),
        ),
    )

    return { store }
  }),
}) {}
