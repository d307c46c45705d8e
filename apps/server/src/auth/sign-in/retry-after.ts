import type { TooManyAttemptsError } from "@app/domain/auth/auth-errors"
import { HttpApp, HttpServerResponse } from "@effect/platform"
import type { Effect } from "effect"

export const setRetryAfter = ({ retryAfterSeconds }: TooManyAttemptsError): Effect.Effect<void> =>
  HttpApp.appendPreResponseHandler((_, response) =>
    HttpServerResponse.setHeader(response, "retry-after", String(retryAfterSeconds)),
  )
