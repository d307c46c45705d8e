import type { ImportCounts, ImportId, ImportStatus } from "@app/domain/features/imports/import"
import { sentence } from "@app/domain/values/error-fields"
import { HttpApiSchema } from "@effect/platform"
import { Effect, Schema } from "effect"
import { Actor } from "../../auth/actor.ts"
import { exclusiveTransactions, transactions } from "../../database/transaction.ts"
import { StaffRepo } from "../../staff/staff-repo.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"
import { BatchRepo } from "./batch-repo.ts"
import { checkRows, type CheckedRows } from "./checking/check-rows.ts"
import { plan } from "./checking/plan.ts"
import { countRows } from "./import-metrics.ts"
import { ImportRepo, type ImportJob } from "./import-repo.ts"
import { LeftoverRepo } from "./leftover-repo.ts"
import { MatchRepo } from "./match-repo.ts"
import type { StoredBatch } from "./stored-batch.ts"

class BatchOvertakenError extends Schema.TaggedError<BatchOvertakenError>()(
  "BatchOvertakenError",
  { message: sentence("An email or a meter of this batch was taken while it was being stored.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

/** A clerk may take an email or a meter at the last moment. The batch is then planned again. */
const allOf =
  <A>(planned: ReadonlyArray<A>) =>
  <E>(write: Effect.Effect<ReadonlyArray<A>, E>) =>
    Effect.filterOrFail(
      write,
      (written) => written.length === planned.length,
      () => new BatchOvertakenError(),
    )

/** The steps of the import workflow. Each may be run again, after a crash, with no harm done. */
export class BatchService extends Effect.Service<BatchService>()("BatchService", {
  accessors: true,
  dependencies: [
    ImportRepo.Default,
    BatchRepo.Default,
    MatchRepo.Default,
    LeftoverRepo.Default,
    PersonRepo.Default,
    ServiceAccountRepo.Default,
    StaffRepo.Default,
  ],
  effect: Effect.gen(function* () {
    const imports = yield* ImportRepo
    const batches = yield* BatchRepo
    const matches = yield* MatchRepo
    const persons = yield* PersonRepo
    const staff = yield* StaffRepo
    const accounts = yield* ServiceAccountRepo
    const leftovers = yield* LeftoverRepo
    const inTransaction = yield* transactions
    // No constraint stops two imports from adding the same person without an email.
    const inTurn = yield* exclusiveTransactions("imports")
    // Imports wait here, so that they don't wait on connections that requests need.
    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)

    const save = Effect.fnUntraced(function* (job: ImportJob, checked: CheckedRows) {
      const actor = Actor(yield* Effect.flatMap(staff.find(job.staffId), Effect.orDie))
      const { imported, skipped, ...planned } = plan(yield* matches.matchAll(checked.valid))
      const rejected = [...checked.rejected, ...planned.rejected]
      const newPersons = imported.flatMap((row) => row.newPersons)
      const newAccounts = imported.flatMap((row) => row.newAccounts)

      yield* persons.createAll(actor, newPersons, "PersonImported").pipe(allOf(newPersons))
      yield* accounts.createAll(actor, newAccounts, "AccountOpened").pipe(allOf(newAccounts))
      yield* Effect.when(leftovers.insertRejected(job.id, rejected), () => rejected.length > 0)
      yield* Effect.when(leftovers.insertSkipped(job.id, skipped), () => skipped.length > 0)

      const counts: ImportCounts = {
        imported: imported.length,
        skipped: skipped.length,
        rejected: rejected.length,
      }
      yield* imports.addCounts(job.id, counts)
      return counts
    })

    /** A batch is removed by the transaction that stores its rows, so they are stored once. */
    const store = Effect.fnUntraced(function* (job: ImportJob, number: number, batch: StoredBatch) {
      const checked = yield* checkRows(batch.rows, { ...job, layout: batch.layout })
      const counts = yield* save(job, checked).pipe(
        Effect.whenEffect(batches.remove(job.id, number)),
        inTurn,
        Effect.retry({ while: Schema.is(BatchOvertakenError), times: 5 }),
        Effect.catchTag("BatchOvertakenError", Effect.die),
      )
      yield* Effect.transposeMapOption(counts, countRows)
    })

    const importBatch = Effect.fn("BatchService.importBatch")(function* (
      job: ImportJob,
      number: number,
    ) {
      yield* Effect.annotateCurrentSpan({ importId: job.id, batch: number })
      const waiting = yield* batches.find(job.id, number)
      yield* Effect.transposeMapOption(waiting, (batch) => store(job, number, batch))
    }, oneAtATime)

    const end = Effect.fn("BatchService.end")(function* (id: ImportId, status: ImportStatus) {
      yield* batches.removeAll(id)
      yield* imports.end(id, status)
    }, inTransaction)

    return { importBatch, end }
  }),
}) {}
