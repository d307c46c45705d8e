import { CrossOriginRequestError } from "@app/domain/calls/request-errors"
import { HttpServerRequest, type Headers } from "@effect/platform"
import { Effect, Option } from "effect"

// Browsers send `Sec-Fetch-Site` only to HTTPS and localhost. Programs send neither header.
const isSameOrigin = ({ host, origin, "sec-fetch-site": site }: Headers.Headers) =>
  Option.match(Option.fromNullable(site), {
    onSome: () => site === "same-origin" || site === "none",
    onNone: () => origin === undefined || origin.replace(/^https?:\/\//, "") === host,
  })

/** Stops another site's page from acting with a signed-in clerk's cookie. */
export const ensureSameOrigin: Effect.Effect<
  unknown,
  CrossOriginRequestError,
  HttpServerRequest.HttpServerRequest
> = Effect.filterOrFail(
  HttpServerRequest.HttpServerRequest,
  ({ headers }) => isSameOrigin(headers),
  () => new CrossOriginRequestError(),
)
