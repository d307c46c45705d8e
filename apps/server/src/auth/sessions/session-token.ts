import { sessionCookie } from "@app/domain/auth/http-authentication"
import { Cookies, type Headers } from "@effect/platform"
import { Effect, Redacted } from "effect"
import { hash, randomBytes } from "node:crypto"

export type SessionToken = Redacted.Redacted

export const newSessionToken: Effect.Effect<SessionToken> = Effect.sync(() =>
  Redacted.make(randomBytes(32).toString("base64url")),
)

/** With no cookie, the token is empty, and so matches no session. */
export const sessionTokenIn = (headers: Headers.Headers): SessionToken =>
  Redacted.make(Cookies.parseHeader(headers["cookie"] ?? "")[sessionCookie.key] ?? "")

/** Only this is stored, so a copy of the database signs nobody in. */
export const hashOf = (token: SessionToken): string =>
  hash("sha256", Redacted.value(token), "base64url")
