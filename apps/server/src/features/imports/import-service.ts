import { ImportNotFoundError } from "@app/domain/features/imports/import-errors"
import { ImportId } from "@app/domain/features/imports/import"
import type { ReadingOptions } from "@app/domain/features/imports/reading-url-params"
import { Effect } from "effect"
import { randomUUID } from "node:crypto"
import { authorize } from "../../auth/actor.ts"
import { orFail } from "../../database/lookups.ts"
import { transactions } from "../../database/transaction.ts"
import { BatchRepo } from "./batch-repo.ts"
import { previewOf } from "./checking/preview.ts"
import { readFile, type Upload } from "./reading/read-file.ts"
import { ImportRepo, type ImportJob } from "./import-repo.ts"
import { launch } from "./import-workflow.ts"

const importsToList = 50

export class ImportService extends Effect.Service<ImportService>()("ImportService", {
  accessors: true,
  dependencies: [ImportRepo.Default, BatchRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* ImportRepo
    const batches = yield* BatchRepo
    const inTransaction = yield* transactions

    const save = Effect.fnUntraced(function* (job: ImportJob, upload: Upload) {
      yield* repo.insert(job, upload.total, upload.layout.headers)
      yield* Effect.forEach(upload.batches, (rows, number) =>
        batches.insert(job.id, number, rows, upload.layout),
      )
    }, inTransaction)

    const preview = Effect.fn("ImportService.preview")(function* (
      file: Buffer,
      options: ReadingOptions,
    ) {
      yield* authorize("import")
      return yield* Effect.flatMap(readFile(file, options), previewOf)
    })

    const start = Effect.fn("ImportService.start")(function* (
      file: Buffer,
      options: ReadingOptions,
    ) {
      const actor = yield* authorize("import")
      const upload = yield* readFile(file, options)
      const job: ImportJob = {
        id: ImportId.make(randomUUID()),
        staffId: actor.id,
        dateOrder: upload.dateOrder,
        batches: upload.batches.length,
      }
      yield* save(job, upload)
      yield* launch(job)
      return { id: job.id }
    })

    const get = Effect.fn("ImportService.get")(function* (id: ImportId) {
      yield* authorize("import")
      return yield* repo.find(id).pipe(orFail(() => new ImportNotFoundError({ importId: id })))
    })

    const list = Effect.fn("ImportService.list")(function* () {
      yield* authorize("import")
      return yield* repo.listLatest(importsToList)
    })

    return { preview, start, get, list }
  }),
}) {}
