import { AppApi } from "@app/domain/app-api"
import { ImportRpcs } from "@app/domain/imports/import-rpcs"
import { HttpApiBuilder } from "@effect/platform"
import { NodeFileSystem } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { downloadAs } from "./exporting/download.ts"
import { ExportService } from "./exporting/export-service.ts"
import { ImportService } from "./import-service.ts"
import { uploads } from "./uploads.ts"

const RpcHandlersLive = ImportRpcs.toLayer({
  "import.get": ({ id }) => ImportService.get(id),
  "import.list": () => ImportService.list(),
  "import.cancel": ({ id }) => ImportService.cancel(id),
  "import.targets": () => ImportService.targets(),
})

const HttpHandlersLive = HttpApiBuilder.group(AppApi, "_csv", (handlers) =>
  Effect.map(uploads, (withFile) =>
    handlers
      .handleRaw("preview", ({ urlParams }) =>
        withFile((file) => ImportService.preview(file, urlParams)),
      )
      .handleRaw("start", ({ urlParams }) =>
        withFile((file) => ImportService.start(file, urlParams)),
      )
      .handle("rejectedRows", ({ path: { id } }) =>
        Effect.flatMap(ExportService.rejectedRows(id), downloadAs("rejected.csv")),
      )
      .handle("skippedRows", ({ path: { id } }) =>
        Effect.flatMap(ExportService.skippedRows(id), downloadAs("skipped.csv")),
      )
      .handle("sample", ({ urlParams: { into } }) =>
        Effect.flatMap(ExportService.sample(into), downloadAs("sample.csv")),
      )
      .handle("export", ({ path: { plural }, urlParams }) =>
        Effect.flatMap(ExportService.records(plural, urlParams), downloadAs(`${plural}.csv`)),
      ),
  ),
)

export const ImportHandlersLive = Layer.merge(RpcHandlersLive, HttpHandlersLive).pipe(
  Layer.provide([ImportService.Default, ExportService.Default, NodeFileSystem.layer]),
)
