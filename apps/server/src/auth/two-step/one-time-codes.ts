import type { Code } from "@app/domain/auth/credentials"
import { productName } from "@app/domain/product"
import type { Email } from "@app/domain/values/email"
import { Array, DateTime, Effect, Option, Redacted } from "effect"
import { createHash } from "node:crypto"
import { Secret, TOTP } from "otpauth"

/** What an authenticator app and the server share, in base 32. */
export type AppSecret = Redacted.Redacted

export const newAppSecret: Effect.Effect<AppSecret> = Effect.sync(() =>
  Redacted.make(new Secret({ size: 20 }).base32),
)

// In the URI, a colon ends the issuer.
const issuer = productName.replaceAll(":", "")

// The library's defaults are what every app supports: SHA-1, 6 digits and 30 seconds.
const appOf = (secret: AppSecret, label = "") =>
  new TOTP({ issuer, label, secret: Redacted.value(secret) })

export const setUpUri = (secret: AppSecret, email: Email): Redacted.Redacted =>
  Redacted.make(appOf(secret, email).toString())

// Japanese and Chinese keyboards type full-width digits and letters, and dashes of their own.
const tidy = (code: Code) =>
  Redacted.value(code)
    .normalize("NFKC")
    .replaceAll(/[\s\p{Dash}ー]/gu, "")
    .toLowerCase()

export const isFromApp = (code: Code): boolean => /^\d{6}$/.test(tidy(code))

/** The 30-second step that a code belongs to, if that is now or next to now. */
export const stepOf = (code: Code, secret: AppSecret): Effect.Effect<Option.Option<number>> =>
  Effect.map(DateTime.now, (now) => {
    const timestamp = DateTime.toEpochMillis(now)
    return Option.liftPredicate(code, isFromApp).pipe(
      Option.flatMapNullable((digits) =>
        appOf(secret).validate({ token: tidy(digits), timestamp, window: 1 }),
      ),
      Option.map((drift) => TOTP.counter({ timestamp }) + drift),
    )
  })

// With 120 random bits, a fast hash is enough to keep a stored code from being guessed.
const newRecoveryCode = () =>
  Redacted.make(new Secret({ size: 15 }).base32.toLowerCase().replaceAll(/.{4}(?!$)/g, "$&-"))

export const newRecoveryCodes: Effect.Effect<Array<Code>> = Effect.sync(() =>
  Array.makeBy(10, newRecoveryCode),
)

export const hashOfRecoveryCode = (code: Code): string =>
  createHash("sha256").update(tidy(code)).digest("base64url")
