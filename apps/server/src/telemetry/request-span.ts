import { HttpServerRequest, HttpTraceContext } from "@effect/platform"
import { Effect, Option } from "effect"

/** The platform's own span holds the query string and the headers, which can hold personal data. */
export const withRequestSpan = <A, E, R>(
  app: Effect.Effect<A, E, R>,
): Effect.Effect<A, E, R | HttpServerRequest.HttpServerRequest> =>
  Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ method, headers }) =>
    Effect.withSpan(app, `HTTP ${method}`, {
      kind: "server",
      parent: Option.getOrUndefined(HttpTraceContext.fromHeaders(headers)),
      captureStackTrace: false,
    }),
  )
