import type { Headers } from "@effect/platform"
import { Effect, Option, Redacted } from "effect"
import { randomBytes } from "node:crypto"

export type BearerToken = Redacted.Redacted

// A proxy that signs people in may add a bearer token of its own, which must not hide the cookie.
const prefix = "pat_"

export const newBearerToken: Effect.Effect<BearerToken> = Effect.sync(() =>
  Redacted.make(prefix + randomBytes(32).toString("base64url")),
)

export const bearerTokenIn = ({
  authorization = "",
}: Headers.Headers): Option.Option<BearerToken> =>
  Option.fromNullable(/^bearer +(\S+)$/i.exec(authorization)?.[1]).pipe(
    Option.filter((token) => token.startsWith(prefix)),
    Option.map(Redacted.make),
  )
