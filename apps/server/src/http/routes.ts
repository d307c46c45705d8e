import { ServerFaultError } from "@app/domain/calls/fault-errors"
import {
  BodyTooLargeError,
  CrossOriginRequestError,
  MalformedMessageError,
  TooManyCallsError,
} from "@app/domain/calls/request-errors"
import {
  HttpApiBuilder,
  HttpLayerRouter,
  HttpServerResponse,
  type HttpApp,
  type HttpServerError,
} from "@effect/platform"
import { Effect } from "effect"
import { reportDefect } from "../telemetry/defects.ts"
import { withRequestSpan } from "../telemetry/request-span.ts"
import { respondWith } from "./error-response.ts"
import { makeRpcEndpoint } from "./rpc/rpc-endpoint.ts"
import { ensureSameOrigin } from "./same-origin.ts"
import { makeWebAssets } from "./web-assets.ts"

// Left to the platform, this error would carry the URL and its query into spans and logs.
const orNotFound = <R>(app: HttpApp.Default<HttpServerError.RouteNotFound, R>) =>
  Effect.catchTag(app, "RouteNotFound", () =>
    HttpServerResponse.text("There is no such route.", { status: 404 }),
  )

/** Sends each request to the RPC endpoint, the HTTP API or the built client. */
export const makeRoutes = Effect.gen(function* () {
  const rpc = Effect.zipRight(ensureSameOrigin, yield* makeRpcEndpoint)
  const httpApi = orNotFound(yield* HttpApiBuilder.httpApp)
  const api = Effect.zipRight(ensureSameOrigin, withRequestSpan(httpApi))
  const webAssets = yield* makeWebAssets

  // A handler runs to its end though its caller has gone, unless it says otherwise.
  const whole = { uninterruptible: true }
  const router = yield* HttpLayerRouter.addAll([
    HttpLayerRouter.route("POST", "/rpc", rpc, whole),
    HttpLayerRouter.route("GET", "/rpc", api, whole),
    HttpLayerRouter.route("*", "/api/*", api, whole),
    HttpLayerRouter.route("*", "/health/*", httpApi, whole),
    HttpLayerRouter.route("GET", "/*", webAssets, whole),
  ]).pipe(HttpLayerRouter.toHttpEffect)

  return router.pipe(
    Effect.catchTag("RouteNotFound", () => api),
    Effect.catchTags({
      CrossOriginRequestError: respondWith(CrossOriginRequestError),
      BodyTooLargeError: respondWith(BodyTooLargeError),
      TooManyCallsError: respondWith(TooManyCallsError),
      MalformedMessageError: respondWith(MalformedMessageError),
    }),
    Effect.catchAllDefect((defect) =>
      Effect.flatMap(reportDefect(defect), respondWith(ServerFaultError)),
    ),
  )
})
