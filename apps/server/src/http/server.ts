import {
  Etag,
  FileSystem,
  HttpApiBuilder,
  HttpPlatform,
  HttpServer,
  Path,
  type HttpRouter,
} from "@effect/platform"
import { NodeHttpServer } from "@effect/platform-node"
import { Config, Context, Effect, Layer, Scope } from "effect"
import { createServer, type Server } from "node:http"
import { makeProxyWarning } from "./client-address.ts"
import { Closing, ClosingLive } from "./closing.ts"
import { hostGuard } from "./hosts.ts"
import { makeRoutes } from "./routes.ts"
import { securityHeaders } from "./security-headers.ts"

export const listenAddress: Config.Config<{ host: string; port: number }> = Config.all({
  host: Config.nonEmptyString("HOST").pipe(Config.withDefault("127.0.0.1")),
  port: Config.integer("PORT").pipe(
    Config.validate({ message: "Expected 0 to 65535", validation: (n) => n >= 0 && n <= 65_535 }),
    Config.withDefault(3000),
  ),
})

// A load balancer must be the one to close an idle connection, or it can send a request into one
// that is closing, and answer 502. The most patient of the usual ones wait 10 minutes.
const keepAliveTimeout = 620_000

/** Stops listening and lets running requests finish. Whatever is left after 5 s is cut off. */
const drain = Effect.fnUntraced(function* (server: Server, closing: Effect.Latch) {
  server.prependListener("request", (_, response) => response.setHeader("connection", "close"))
  const closed = Effect.async((resume) => {
    server.close(() => {
      resume(Effect.void)
    })
  })
  const closeIdle = Effect.sync(() => {
    server.closeIdleConnections()
  }).pipe(Effect.delay("20 millis"), Effect.forever)

  yield* closing.open
  // A signal has interrupted this fiber already, so only the one that the time-out forks may be
  // interruptible. In the other order, nothing from here on would run.
  yield* Effect.raceFirst(closed, closeIdle).pipe(
    Effect.interruptible,
    Effect.timeoutOption("5 seconds"),
  )
  server.closeAllConnections()
})

const onlyWhatRoutesNeed = (
  context: Context.Context<Scope.Scope | HttpRouter.HttpRouter.DefaultServices>,
) =>
  Context.pick(
    Scope.Scope,
    HttpPlatform.HttpPlatform,
    Etag.Generator,
    FileSystem.FileSystem,
    Path.Path,
  )(context)

export const ServerLive = Layer.scoped(
  HttpServer.HttpServer,
  Effect.gen(function* () {
    const onlyAllowedHosts = yield* hostGuard
    const routes = Effect.zipRight(yield* makeProxyWarning, onlyAllowedHosts(yield* makeRoutes))
    const closing = yield* Closing
    const nodeServer = createServer({ keepAliveTimeout }, (_, response) =>
      response.setHeaders(securityHeaders),
    )

    const server = yield* NodeHttpServer.make(() => nodeServer, yield* listenAddress)
    // Every span and provided service copies the request's context, so it starts out small.
    yield* server.serve(routes).pipe(Effect.mapInputContext(onlyWhatRoutesNeed))
    yield* Effect.addFinalizer(() => drain(nodeServer, closing))
    return server
  }),
).pipe(
  Layer.provide(HttpApiBuilder.middlewareOpenApi({ path: "/api/openapi.json" })),
  Layer.provide([
    ClosingLive,
    HttpApiBuilder.Router.Live,
    HttpApiBuilder.Middleware.layer,
    NodeHttpServer.layerContext,
  ]),
)
