import { HttpClient, HttpServer, HttpServerRequest, HttpServerResponse } from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Console, Context, Effect, Layer } from "effect"
import { createServer } from "node:http"
import { makeServerTest } from "../../testing/app-test.ts"

/** Runs a scenario against a server, stops that server, and gives all that it exported and logged. */
export const observe = Effect.fnUntraced(function* <A, E, R>(
  settings: (receiverUrl: string) => Record<string, string>,
  scenario: Effect.Effect<A, E, R>,
) {
  const exports: Array<string> = []
  const logs: Array<string> = []
  const receiver = yield* NodeHttpServer.make(createServer, { host: "127.0.0.1", port: 0 })
  yield* receiver.serve(
    Effect.flatMap(HttpServerRequest.HttpServerRequest, (request) => request.text).pipe(
      Effect.tap((body) => exports.push(body)),
      Effect.as(HttpServerResponse.empty()),
    ),
  )
  const output = yield* Console.consoleWith(Effect.succeed)
  const log = (...parts: Array<string>) => void logs.push(parts.join(" "))
  const url = HttpServer.formatAddress(receiver.address)

  const result = yield* Layer.build(makeServerTest({ LOG_LEVEL: "All", ...settings(url) })).pipe(
    Effect.withConsole({ ...output, unsafe: { ...output.unsafe, log } }),
    Effect.forkScoped,
    Effect.flatMap((building) => Effect.flatten(building.await)),
    Effect.map(Context.get(HttpServer.HttpServer)),
    Effect.flatMap((server) => Effect.provideService(scenario, HttpServer.HttpServer, server)),
    Effect.locally(HttpClient.currentTracerPropagation, false),
    Effect.scoped,
  )
  return { result, exports, logs }
})

export const exporting = (url: string): Record<string, string> => ({
  OTEL_EXPORTER_OTLP_ENDPOINT: url,
  NODE_ENV: "production",
})
