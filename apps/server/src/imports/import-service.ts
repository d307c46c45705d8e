import type { ImportTarget } from "@app/domain/imports/columns"
import type { FileOptions, StartOptions } from "@app/domain/imports/file-url-params"
import { Failed, ImportId } from "@app/domain/imports/import"
import { ImportNotFoundError } from "@app/domain/imports/import-errors"
import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import { Effect, Option } from "effect"
import { randomUUID } from "node:crypto"
import { authorize, type Actor } from "../auth/actor.ts"
import { logEvent } from "../auth/log-event.ts"
import { tokenOf } from "../auth/token-holder.ts"
import { orFail } from "../database/lookups.ts"
import { transactions } from "../database/transaction.ts"
import { previewOf } from "./checking/preview.ts"
import { CsvFormats } from "./importer.ts"
import { followerOf, importerFor, openTo } from "./importers.ts"
import type { Header } from "./reading/header.ts"
import { readFile, type Upload } from "./reading/read-file.ts"
import { firstRejected, sourcesFor } from "./reading/recall.ts"
import { CsvBatchRepo } from "./running/batch-repo.ts"
import { CsvImportRepo, type ImportJob } from "./running/import-repo.ts"
import { launch } from "./running/import-workflow.ts"

const importsToList = 50

const idTaken = () => {
  const message = "Another import has this ID."
  return new InvalidPayloadError({ message, problems: [{ field: "id", message }] })
}

export class CsvImportService extends Effect.Service<CsvImportService>()("CsvImportService", {
  accessors: true,
  dependencies: [CsvImportRepo.Default, CsvBatchRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* CsvImportRepo
    const batches = yield* CsvBatchRepo
    const importers = (yield* CsvFormats).map(({ importer }) => importer)
    const inTransaction = yield* transactions
    const follower = Effect.map(authorize("import"), (actor) => followerOf(importers, actor))

    const read = Effect.fnUntraced(function* (file: Buffer, options: FileOptions) {
      const member = yield* follower
      const importer = yield* importerFor(importers, options)
      const actor = yield* authorize(importer.permission)
      const recall = (header: Header) =>
        Effect.transposeMapOption(firstRejected(header), (row) =>
          repo.layoutsRejecting(member, importer.into, row),
        ).pipe(Effect.map(Option.flatMap((earlier) => sourcesFor(header, earlier))))
      const upload = yield* readFile(file, { format: importer, options, recall })
      return { actor, importer, upload }
    })

    const preview = Effect.fn("CsvImportService.preview")(function* (
      file: Buffer,
      options: FileOptions,
    ) {
      const { importer, actor, upload } = yield* read(file, options)
      return yield* previewOf(importer, actor, upload)
    })

    /** Tells whether the ID was free. */
    const save = (actor: Actor, job: ImportJob, target: string, upload: Upload) =>
      Effect.forEach(upload.batches, (rows, number) => batches.insert(job.id, number, rows)).pipe(
        Effect.whenEffect(repo.insert(job, { ...upload, target, token: tokenOf(actor) })),
        Effect.map(Option.isSome),
        inTransaction,
      )

    const requireRepeat = Effect.fnUntraced(function* (
      job: ImportJob,
      into: string,
      { layout }: Upload,
    ) {
      const own = yield* repo.find({ id: job.staffId, seesAll: false, targets: [] }, job.id)
      const isSame = (yield* repo.layoutOf(job.id)).checksum === layout.checksum
      yield* Effect.unless(idTaken(), () => isSame && Option.exists(own, (it) => it.into === into))
    })

    const start = Effect.fn("CsvImportService.start")(function* (
      file: Buffer,
      options: StartOptions,
    ) {
      const { importer, actor, upload: inFileOrder } = yield* read(file, options)
      const upload = yield* importer.arrange?.(inFileOrder) ?? Effect.succeed(inFileOrder)
      const id = options.id ?? ImportId.make(randomUUID())
      const job: ImportJob = { id, staffId: actor.id, batches: upload.batches.length }
      yield* Effect.if(save(actor, job, importer.into, upload), {
        onTrue: () => launch(job),
        onFalse: () => requireRepeat(job, importer.into, upload),
      })
      return { id }
    })

    const get = Effect.fn("CsvImportService.get")(function* (id: ImportId) {
      return yield* repo
        .find(yield* follower, id)
        .pipe(orFail(() => new ImportNotFoundError({ importId: id })))
    })

    const list = Effect.fn("CsvImportService.list")(function* () {
      return yield* repo.listLatest(yield* follower, importsToList)
    })

    /** The batch that is being stored rolls back, and the workflow drops the others. */
    const cancel = Effect.fn("CsvImportService.cancel")(function* (id: ImportId) {
      yield* get(id)
      yield* repo.end(id, new Failed({ reference: "", cancelled: true }))
      yield* logEvent("import.cancelled", { importId: id })
      return yield* get(id)
    })

    const targets = Effect.fn("CsvImportService.targets")(function* () {
      return openTo(importers, yield* authorize("import"))
        .toSorted((a, b) => Number(b.isDefault === true) - Number(a.isDefault === true))
        .map(({ into, label, description, fields }): ImportTarget => ({
          into,
          label,
          description,
          fields,
        }))
    })

    return { preview, start, get, list, cancel, targets }
  }),
}) {}
