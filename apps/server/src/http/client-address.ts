import type { HttpServerRequest } from "@effect/platform"
import { Config, Option } from "effect"

/**
 * Yields the function that tells who sent a request. A proxy appends its peer to
 * `X-Forwarded-For`, so only the last entry is the proxy's word; the others are the sender's.
 */
export const clientAddresses: Config.Config<
  (request: HttpServerRequest.HttpServerRequest) => string
> = Config.boolean("TRUST_PROXY").pipe(
  Config.withDefault(false),
  Config.map(
    (trusted) =>
      ({ headers, remoteAddress }: HttpServerRequest.HttpServerRequest) =>
        Option.fromNullable(headers["x-forwarded-for"]?.split(",").at(-1)?.trim()).pipe(
          Option.filter(() => trusted),
          Option.orElse(() => remoteAddress),
          Option.getOrElse(() => "unknown"),
        ),
  ),
)
