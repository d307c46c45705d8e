import { HttpServerRequest, HttpTraceContext, type Headers } from "@effect/platform"
import { Effect, Option, type Tracer } from "effect"

/** The options for a request's first span, which goes on with the trace in its `traceparent`. */
export const serverSpan = (headers: Headers.Headers): Tracer.SpanOptions => ({
  kind: "server",
  parent: Option.getOrUndefined(HttpTraceContext.fromHeaders(headers)),
  captureStackTrace: false,
})

export const withRequestSpan = <A, E, R>(
  app: Effect.Effect<A, E, R>,
): Effect.Effect<A, E, R | HttpServerRequest.HttpServerRequest> =>
  Effect.flatMap(HttpServerRequest.HttpServerRequest, ({ method, headers }) =>
    Effect.withSpan(app, `HTTP ${method}`, serverSpan(headers)),
  )
