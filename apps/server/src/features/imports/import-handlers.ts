import { AppApi } from "@app/domain/app-api"
import { ImportRpcs } from "@app/domain/features/imports/import-rpcs"
import { HttpApiBuilder } from "@effect/platform"
import { NodeFileSystem } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { downloadAs } from "./download.ts"
import { ExportService } from "./export-service.ts"
import { ImportService } from "./import-service.ts"
import { uploads } from "./uploads.ts"

const RpcHandlersLive = ImportRpcs.toLayer({
  "import.get": ({ id }) => ImportService.get(id),
  "import.list": () => ImportService.list(),
})

const HttpHandlersLive = HttpApiBuilder.group(AppApi, "imports", (handlers) =>
  Effect.map(uploads, (withFile) =>
    handlers
      .handleRaw("preview", ({ urlParams }) =>
        withFile((file) => ImportService.preview(file, urlParams)),
      )
      .handleRaw("start", ({ urlParams }) =>
        withFile((file) => ImportService.start(file, urlParams)),
      )
      .handle("rejectedRows", ({ path: { id } }) =>
        ExportService.rejectedRows(id).pipe(Effect.flatMap(downloadAs("rejected.csv"))),
      )
      .handle("skippedRows", ({ path: { id } }) =>
        ExportService.skippedRows(id).pipe(Effect.flatMap(downloadAs("skipped.csv"))),
      )
      .handle("exportAccounts", ({ urlParams: { query } }) =>
        ExportService.accounts(query).pipe(Effect.flatMap(downloadAs("accounts.csv"))),
      )
      .handle("sample", () => ExportService.sample().pipe(Effect.flatMap(downloadAs("sample.csv"))))
      .handle("export", ({ urlParams: { query } }) =>
        ExportService.persons(query).pipe(Effect.flatMap(downloadAs("persons.csv"))),
      ),
  ),
)

export const ImportHandlersLive = Layer.merge(RpcHandlersLive, HttpHandlersLive).pipe(
  Layer.provide([ImportService.Default, ExportService.Default, NodeFileSystem.layer]),
)
