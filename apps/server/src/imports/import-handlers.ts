import { AppApi } from "@app/domain/app-api"
import { ImportRpcs } from "@app/domain/imports/import-rpcs"
import { HttpApiBuilder } from "@effect/platform"
import { NodeFileSystem } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { downloadAs } from "./exporting/download.ts"
import { CsvExportService } from "./exporting/export-service.ts"
import { CsvImportService } from "./import-service.ts"
import { uploads } from "./uploads.ts"

const RpcHandlersLive = ImportRpcs.toLayer({
  "import.get": ({ id }) => CsvImportService.get(id),
  "import.list": () => CsvImportService.list(),
  "import.cancel": ({ id }) => CsvImportService.cancel(id),
  "import.targets": () => CsvImportService.targets(),
})

const HttpHandlersLive = HttpApiBuilder.group(AppApi, "_csv", (handlers) =>
  Effect.map(uploads, (withFile) =>
    handlers
      .handleRaw("preview", ({ urlParams }) =>
        withFile((file) => CsvImportService.preview(file, urlParams)),
      )
      .handleRaw("start", ({ urlParams }) =>
        withFile((file) => CsvImportService.start(file, urlParams)),
      )
      .handle("rejectedRows", ({ path: { id } }) =>
        Effect.flatMap(CsvExportService.rejectedRows(id), downloadAs("rejected.csv")),
      )
      .handle("skippedRows", ({ path: { id } }) =>
        Effect.flatMap(CsvExportService.skippedRows(id), downloadAs("skipped.csv")),
      )
      .handle("sample", ({ urlParams: { into } }) =>
        Effect.flatMap(CsvExportService.sample(into), downloadAs("sample.csv")),
      )
      .handle("export", ({ path: { plural }, urlParams }) =>
        Effect.flatMap(CsvExportService.records(plural, urlParams), downloadAs(`${plural}.csv`)),
      ),
  ),
)

export const ImportHandlersLive = Layer.merge(RpcHandlersLive, HttpHandlersLive).pipe(
  Layer.provide([CsvImportService.Default, CsvExportService.Default, NodeFileSystem.layer]),
)
