import { AppApi } from "@app/domain/app-api"
import { ImportRpcs } from "@app/domain/features/imports/import-rpcs"
import { HttpApiBuilder } from "@effect/platform"
import { NodeFileSystem } from "@effect/platform-node"
import { Effect, Layer } from "effect"
import { authorize, Permit } from "../../auth/permit.ts"
import { downloadAs } from "./download.ts"
import { ExportService } from "./export-service.ts"
import { ImportService } from "./import-service.ts"
import { uploads } from "./uploads.ts"

const RpcHandlersLive = ImportRpcs.toLayer({
  "import.get": ({ id }) => ImportService.get(id).pipe(authorize(Permit.import)),
  "import.list": () => ImportService.list().pipe(authorize(Permit.import)),
})

const HttpHandlersLive = HttpApiBuilder.group(AppApi, "imports", (handlers) =>
  Effect.map(uploads, (withFile) =>
    handlers
      .handleRaw("preview", ({ urlParams }) =>
        withFile((file) => ImportService.preview(file, urlParams).pipe(authorize(Permit.import))),
      )
      .handleRaw("start", ({ urlParams }) =>
        withFile((file) => ImportService.start(file, urlParams).pipe(authorize(Permit.import))),
      )
      .handle("rejectedRows", ({ path: { id } }) =>
        ExportService.rejectedRows(id).pipe(
          Effect.flatMap(downloadAs("rejected.csv")),
          authorize(Permit.import),
        ),
      )
      .handle("skippedRows", ({ path: { id } }) =>
        ExportService.skippedRows(id).pipe(
          Effect.flatMap(downloadAs("skipped.csv")),
          authorize(Permit.import),
        ),
      )
      .handle("exportAccounts", ({ urlParams: { query } }) =>
        ExportService.accounts(query).pipe(
          Effect.flatMap(downloadAs("accounts.csv")),
          authorize(Permit.export),
        ),
      )
      .handle("sample", () =>
        ExportService.sample().pipe(
          Effect.flatMap(downloadAs("sample.csv")),
          authorize(Permit.import),
        ),
      )
      .handle("export", ({ urlParams: { query } }) =>
        ExportService.persons(query).pipe(
          Effect.flatMap(downloadAs("persons.csv")),
          authorize(Permit.export),
        ),
      ),
  ),
)

export const ImportHandlersLive = Layer.merge(RpcHandlersLive, HttpHandlersLive).pipe(
  Layer.provide([ImportService.Default, ExportService.Default, NodeFileSystem.layer]),
)
