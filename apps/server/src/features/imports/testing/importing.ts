import { ImportId, isRunning } from "@app/domain/features/imports/import"
import { HttpBody, HttpClientResponse } from "@effect/platform"
import { Effect, Exit, Schema, Scope } from "effect"
import { connectTo, until } from "../../../testing/observe.ts"
import type { clientsFor } from "../../../testing/remote-client.ts"

type Client = Effect.Effect.Success<ReturnType<typeof clientsFor>>

export const upload = Effect.fnUntraced(function* ({ http }: Client, path: string, file: Buffer) {
  return yield* http.post(path, { body: HttpBody.uint8Array(file, "text/csv") })
})

export const startImport = Effect.fnUntraced(function* (
  client: Client,
  file: Buffer,
  query?: string,
) {
  const response = yield* upload(client, `/api/imports${query ?? ""}`, file)
  yield* HttpClientResponse.filterStatus(response, (status) => status === 202)
  return yield* HttpClientResponse.schemaBodyJson(Schema.Struct({ id: ImportId }))(response)
})

export const endOf = Effect.fnUntraced(function* ({ rpc }: Client, { id }: { id: ImportId }) {
  return yield* until(rpc.import.get({ id }), (run) => !isRunning(run))
})

export const runImport = Effect.fnUntraced(function* (
  client: Client,
  file: Buffer,
  query?: string,
) {
  return yield* endOf(client, yield* startImport(client, file, query))
})

export const download = Effect.fnUntraced(function* ({ http }: Client, path: string) {
  const response = yield* Effect.flatMap(http.get(path), HttpClientResponse.filterStatusOk)
  return Buffer.from(yield* response.arrayBuffer)
})

/** Claims an email without committing, so an import stalls halfway through the batch that has it. */
export const stallAt = Effect.fnUntraced(function* (
  database: { DATABASE_URL: string },
  email: string,
) {
  // Not the server's kind of pool, which would drop a connection that stays silent.
  const sql = yield* connectTo(database)
  const scope = yield* Effect.acquireRelease(Scope.make(), Scope.close)
  const connection = yield* Scope.extend(sql.reserve, scope)
  yield* connection.executeRaw("begin", [])
  yield* Scope.addFinalizer(scope, Effect.ignore(connection.executeRaw("rollback", [])))
  yield* connection.executeRaw(
    `insert into persons (id, name, date_of_birth, email, address)
     values (gen_random_uuid(), 'Stall', '2000-01-01', $1, '{}')`,
    [email],
  )
  return {
    reached: until(
      sql`select from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'`,
      (waiting) => waiting.length > 0,
    ),
    release: Scope.close(scope, Exit.void),
  }
})
