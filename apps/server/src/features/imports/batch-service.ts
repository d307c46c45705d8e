import type { ImportCounts, ImportId, ImportStatus } from "@app/domain/features/imports/import"
import { type PersonDetails, PersonId } from "@app/domain/features/persons/person"
import { Effect, Option } from "effect"
import { randomUUID } from "node:crypto"
import { exclusiveTransactions, transactions } from "../../database/transaction.ts"
import { personStore } from "../persons/person-store.ts"
import { BatchRepo } from "./batch-repo.ts"
import { BulkPersonRepo, type Newcomer } from "./bulk-person-repo.ts"
import { checkRows, type RejectedRow } from "./csv/check-rows.ts"
import { countRows } from "./import-metrics.ts"
import { ImportRepo, type ImportJob } from "./import-repo.ts"
import { RejectionRepo } from "./rejection-repo.ts"

const toNewcomer = (details: PersonDetails): Newcomer => ({
  id: PersonId.make(randomUUID()),
  details,
})

/** The steps of the import workflow. Each may be run again, after a crash, with no harm done. */
export class BatchService extends Effect.Service<BatchService>()("BatchService", {
  accessors: true,
  dependencies: [
    ImportRepo.Default,
    BatchRepo.Default,
    BulkPersonRepo.Default,
    RejectionRepo.Default,
  ],
  effect: Effect.gen(function* () {
    const imports = yield* ImportRepo
    const batches = yield* BatchRepo
    const persons = yield* BulkPersonRepo
    const store = yield* personStore
    const rejections = yield* RejectionRepo
    const inTransaction = yield* transactions
    // No constraint stops two imports from adding the same person without an email.
    const inTurn = yield* exclusiveTransactions("imports")
    // Imports wait here, so that they don't wait on connections that requests need.
    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)

    const save = Effect.fnUntraced(function* (
      job: ImportJob,
      valid: ReadonlyArray<Newcomer>,
      rejected: ReadonlyArray<RejectedRow>,
    ) {
      const unknown = yield* persons.dropDuplicates(valid)
      const added = yield* store.createAll({ id: job.staffId }, unknown, "PersonImported")
      yield* Effect.when(rejections.insertAll(job.id, rejected), () => rejected.length > 0)

      const counts: ImportCounts = {
        imported: added.length,
        skipped: valid.length - added.length,
        rejected: rejected.length,
      }
      yield* imports.addCounts(job.id, counts)
      return counts
    })

    /** A batch is removed by the transaction that stores its rows, so they are stored once. */
    const importBatch = Effect.fn("BatchService.importBatch")(function* (
      job: ImportJob,
      number: number,
    ) {
      yield* Effect.annotateCurrentSpan({ importId: job.id, batch: number })
      const rows = Option.match(yield* batches.find(job.id, number), {
        onNone: () => [],
        onSome: (batch) => batch.rows,
      })
      const { valid, rejected } = yield* checkRows(rows, job.dateOrder)
      const stored = yield* save(job, valid.map(toNewcomer), rejected).pipe(
        Effect.whenEffect(batches.remove(job.id, number)),
        inTurn,
      )
      yield* Effect.transposeMapOption(stored, countRows)
    }, oneAtATime)

    const end = Effect.fn("BatchService.end")(function* (id: ImportId, status: ImportStatus) {
      yield* batches.removeAll(id)
      yield* imports.end(id, status)
    }, inTransaction)

    return { importBatch, end }
  }),
}) {}
