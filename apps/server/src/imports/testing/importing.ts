import { ImportId, isRunning } from "@app/domain/imports/import"
import { HttpBody, HttpClientResponse } from "@effect/platform"
import { Effect, Schema } from "effect"
import { until } from "../../testing/observe.ts"
import type { clientsFor } from "../../testing/remote-client.ts"

type Client = Effect.Effect.Success<ReturnType<typeof clientsFor>>

export const upload = Effect.fnUntraced(function* ({ http }: Client, path: string, file: Buffer) {
  return yield* http.post(path, { body: HttpBody.uint8Array(file, "text/csv") })
})

/** @public */
export const startImport = Effect.fnUntraced(function* (
  client: Client,
  file: Buffer,
  query?: string,
) {
  const response = yield* upload(client, `/api/imports${query ?? ""}`, file)
  yield* HttpClientResponse.filterStatus(response, (status) => status === 202)
  return yield* HttpClientResponse.schemaBodyJson(Schema.Struct({ id: ImportId }))(response)
})

/** @public */
export const endOf = Effect.fnUntraced(function* ({ rpc }: Client, { id }: { id: ImportId }) {
  return yield* until(rpc.import.get({ id }), (run) => !isRunning(run))
})

/** @public */
export const runImport = Effect.fnUntraced(function* (
  client: Client,
  file: Buffer,
  query?: string,
) {
  return yield* endOf(client, yield* startImport(client, file, query))
})

/** @public */
export const download = Effect.fnUntraced(function* ({ http }: Client, path: string) {
  const response = yield* Effect.flatMap(http.get(path), HttpClientResponse.filterStatusOk)
  return Buffer.from(yield* response.arrayBuffer)
})
