import { DatabaseTimeoutError, type DatabaseError } from "@app/domain/calls/fault-errors"
import type { ImportId, ImportStatus } from "@app/domain/imports/import"
import { Array, Boolean, Cache, Data, Effect, Option, Schema } from "effect"
import { Actor } from "../../auth/actor.ts"
import { holding } from "../../auth/token-holder.ts"
import { transactions } from "../../database/transaction.ts"
import { StaffRepo } from "../../staff/staff-repo.ts"
import { checkRows } from "../checking/check-rows.ts"
import type { CsvRecord } from "../csv/records.ts"
import { BatchOvertakenError, CsvFormats, type CheckedRows } from "../importer.ts"
import { CsvBatchRepo, type Part } from "./batch-repo.ts"
import { CsvBatchWriter, type OpenBatch } from "./batch-writer.ts"
import { CsvImportRepo, type ImportJob } from "./import-repo.ts"

type Step = ImportJob & { readonly number: number }

interface Loaded extends OpenBatch {
  readonly records: ReadonlyArray<CsvRecord>
}

const triesForOneRow = 5

const isHindrance = Schema.is(Schema.Union(DatabaseTimeoutError, BatchOvertakenError))

const rejecting = (
  records: ReadonlyArray<CsvRecord>,
  message: string,
): Pick<CheckedRows, "save"> => {
  const problems = [{ column: "row", message }]
  const rejected = records.map((record) => ({ row: { ...record, cells: {} }, problems }))
  return { save: () => Effect.succeed({ imported: 0, skipped: [], rejected }) }
}

/** The steps of the import workflow. Each may be run again, after a crash, with no harm done. */
export class CsvBatchService extends Effect.Service<CsvBatchService>()("CsvBatchService", {
  accessors: true,
  dependencies: [
    CsvImportRepo.Default,
    CsvBatchRepo.Default,
    CsvBatchWriter.Default,
    StaffRepo.Default,
  ],
  scoped: Effect.gen(function* () {
    const imports = yield* CsvImportRepo
    const batches = yield* CsvBatchRepo
    const writer = yield* CsvBatchWriter
    const staff = yield* StaffRepo
    const importers = (yield* CsvFormats).map(({ importer }) => importer)
    const inTransaction = yield* transactions
    const scope = yield* Effect.scope
    // Imports wait here, so that they don't wait on connections that requests need.
    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)

    const check = ({ importer, layout, records }: Loaded, { from, to }: Part) =>
      checkRows(importer, layout, records.slice(from, to))

    const load = ({ id, number, staffId }: Step) =>
      Effect.flatMap(
        batches.find(id, number),
        Effect.transposeMapOption(
          Effect.fnUntraced(function* ({ target, token, layout, rows: records, done }) {
            const importer = yield* Effect.orDie(
              Array.findFirst(importers, (it) => it.into === target),
            )
            const member = yield* Effect.flatMap(staff.find(staffId), Effect.orDie)
            const actor = Actor(
              Option.match(token, { onNone: () => member, onSome: (it) => holding(member, it) }),
            )
            const batch: Loaded = { id, number, actor, importer, layout, records }
            const part = { from: done, to: records.length, isLast: true }
            return { batch, part, checked: yield* check(batch, part) }
          }),
        ),
      )

    // The next batch is checked here while Postgres stores this one.
    const loaded = yield* Cache.make({ capacity: 4, timeToLive: "1 minute", lookup: load })

    /** A row that can't be stored even by itself is rejected, so that an import always ends. */
    const storeAlone = (batch: Loaded, part: Part, checked: CheckedRows) => {
      const reject = (message: string) =>
        writer
          .store(batch, part, rejecting(batch.records.slice(part.from, part.to), message))
          .pipe(Effect.catchTag("BatchOvertakenError", Effect.die))
      return writer.store(batch, part, checked).pipe(
        Effect.retry({ while: isHindrance, times: triesForOneRow - 1 }),
        Effect.catchTags({
          DatabaseTimeoutError: () =>
            reject("The database took too long over it. Import it again."),
          BatchOvertakenError: () => reject("It conflicts with a record that was saved meanwhile."),
        }),
      )
    }

    /** What times out, or runs into a clerk's write, is tried again in halves. */
    const store = (
      batch: Loaded,
      part: Part,
      checked: CheckedRows,
    ): Effect.Effect<void, DatabaseError> => {
      const middle = Math.floor((part.from + part.to) / 2)
      const halves = [
        { ...part, to: middle, isLast: false },
        { ...part, from: middle },
      ]
      const inHalves = () =>
        Effect.forEach(
          halves,
          (half) => Effect.flatMap(check(batch, half), (rows) => store(batch, half, rows)),
          { discard: true },
        )
      return Boolean.match(part.to - part.from > 1, {
        onFalse: () => storeAlone(batch, part, checked),
        onTrue: () =>
          writer
            .store(batch, part, checked)
            .pipe(
              Effect.catchTags({ DatabaseTimeoutError: inHalves, BatchOvertakenError: inHalves }),
            ),
      })
    }

    const importBatch = Effect.fn("CsvBatchService.importBatch")(function* (
      job: ImportJob,
      number: number,
    ) {
      yield* Effect.annotateCurrentSpan({ importId: job.id, batch: number })
      const step = Data.struct({ ...job, number })
      const next = Data.struct({ ...job, number: number + 1 })
      const storeTheRest = Effect.ensuring(loaded.get(step), loaded.invalidate(step)).pipe(
        Effect.flatMap(
          Effect.transposeMapOption(({ batch, part, checked }) =>
            Effect.forkIn(Effect.interruptible(Effect.exit(loaded.get(next))), scope).pipe(
              Effect.zipRight(store(batch, part, checked)),
            ),
          ),
        ),
      )
      // Another server may have stored a part of it, and left the rest.
      yield* Effect.repeat(storeTheRest, { while: Option.isSome })
    }, oneAtATime)

    const end = Effect.fn("CsvBatchService.end")(function* (id: ImportId, status: ImportStatus) {
      yield* batches.removeAll(id)
      yield* imports.end(id, status)
    }, inTransaction)

    return { importBatch, end }
  }),
}) {}
