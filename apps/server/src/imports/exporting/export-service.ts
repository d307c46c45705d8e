import type { ExportOptions } from "@app/domain/imports/file-url-params"
import type { ImportId } from "@app/domain/imports/import"
import {
  NoSuchExportError,
  RejectedRowsExpiredError,
  SkippedRowsExpiredError,
} from "@app/domain/imports/import-errors"
import { NodeFileSystem } from "@effect/platform-node"
import { Array, Effect, Either, Option, Stream } from "effect"
import { authorize } from "../../auth/actor.ts"
import { logEvent } from "../../auth/log-event.ts"
import { makeMemberCap } from "../../auth/member-cap.ts"
import { limits } from "../../http/limits.ts"
import { writeCsv } from "../csv/write-csv.ts"
import { CsvImportService } from "../import-service.ts"
import { CsvFormats } from "../importer.ts"
import { importerFor } from "../importers.ts"
import { notesOfRejected } from "../reading/recall.ts"
import { CsvImportRepo } from "../running/import-repo.ts"
import { CsvLeftoverRepo } from "../running/leftover-repo.ts"
import { writeLeftovers } from "./leftover-file.ts"
import { snapshots } from "./snapshot.ts"

/** Writes the files that staff download. Each of them can be imported. */
export class CsvExportService extends Effect.Service<CsvExportService>()("CsvExportService", {
  accessors: true,
  dependencies: [
    CsvImportRepo.Default,
    CsvLeftoverRepo.Default,
    CsvImportService.Default,
    NodeFileSystem.layer,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* CsvImportRepo
    const leftovers = yield* CsvLeftoverRepo
    const imports = yield* CsvImportService
    const formats = yield* CsvFormats
    const importers = formats.map(({ importer }) => importer)
    const fromSnapshot = yield* snapshots
    // Each keeps a file on the disk until it has been downloaded.
    const takePlace = yield* makeMemberCap({
      limit: limits.exportsPerMember,
      reason: "tooManyCalls",
      message: "You have too many exports under way. Try again when they have finished.",
    })

    const records = Effect.fn("CsvExportService.records")(function* (
      plural: string,
      options: ExportOptions,
    ) {
      const { id } = yield* authorize("export")
      const exporter = yield* Array.findFirst(
        formats.flatMap(({ exporters }) => exporters),
        (it) => it.plural === plural,
      ).pipe(Either.fromOption(() => new NoSuchExportError()))
      const rows = yield* exporter.rows(yield* authorize(exporter.permission), options)
      yield* takePlace
      yield* logEvent("export.started", { file: plural })
      return fromSnapshot(id, writeCsv(exporter.fields, rows))
    })

    const rejectedRows = Effect.fn("CsvExportService.rejectedRows")(function* (importId: ImportId) {
      yield* Effect.filterOrFail(
        imports.get(importId),
        ({ rejected, rejectedKeptUntil }) => rejected === 0 || Option.isSome(rejectedKeptUntil),
        () => new RejectedRowsExpiredError({ importId }),
      )
      yield* logEvent("export.started", { file: "rejected", importId })
      const { headers } = yield* repo.layoutOf(importId)
      return writeLeftovers(notesOfRejected, headers, (line, limit) =>
        leftovers.listRejected(importId, line, limit),
      )
    })

    const skippedRows = Effect.fn("CsvExportService.skippedRows")(function* (importId: ImportId) {
      const { into } = yield* Effect.filterOrFail(
        imports.get(importId),
        ({ skipped, skippedKeptUntil }) => skipped === 0 || Option.isSome(skippedKeptUntil),
        () => new SkippedRowsExpiredError({ importId }),
      )
      yield* logEvent("export.started", { file: "skipped", importId })
      const { headers } = yield* repo.layoutOf(importId)
      const noun = importers.find((it) => it.into === into)?.noun ?? "record"
      return writeLeftovers(
        ["line", `matched_${noun}_id`, `matched_${noun}`],
        headers,
        (line, limit) => leftovers.listSkipped(importId, line, limit),
      )
    })

    const sample = Effect.fn("CsvExportService.sample")(function* (into: string | undefined) {
      yield* authorize("import")
      const { fields, sample = [] } = yield* importerFor(importers, { into })
      const isShown = (name: string) => sample.every((row) => name in row)
      return writeCsv(
        fields.filter(({ name }) => isShown(name)),
        Stream.fromIterable(sample),
      )
    })

    return { records, rejectedRows, skippedRows, sample }
  }),
}) {}
