import { AppApi } from "@app/domain/app-api"
import { ImportRpcs } from "@app/domain/features/imports/import-rpcs"
import { HttpApiBuilder } from "@effect/platform"
import { Effect, Layer } from "effect"
import { authorize, Permit } from "../../auth/permit.ts"
import { ExportService } from "./export-service.ts"
import { ImportService } from "./import-service.ts"
import { downloadAs, uploads } from "./transfers.ts"

const RpcHandlersLive = ImportRpcs.toLayer({
  "import.get": ({ id }) => ImportService.get(id).pipe(authorize(Permit.import)),
  "import.list": () => ImportService.list().pipe(authorize(Permit.import)),
})

const HttpHandlersLive = HttpApiBuilder.group(AppApi, "imports", (handlers) =>
  Effect.map(uploads, (withFile) =>
    handlers
      .handleRaw("preview", ({ urlParams: { dateOrder } }) =>
        withFile((file) => ImportService.preview(file, dateOrder)).pipe(authorize(Permit.import)),
      )
      .handleRaw("start", ({ urlParams: { dateOrder } }) =>
        withFile((file) => ImportService.start(file, dateOrder)).pipe(authorize(Permit.import)),
      )
      .handle("rejectedRows", ({ path: { id } }) =>
        ExportService.rejectedRows(id).pipe(
          Effect.flatMap(downloadAs("rejected.csv")),
          authorize(Permit.import),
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
  Layer.provide([ImportService.Default, ExportService.Default]),
)
