import type { Password } from "@app/domain/auth/password"
import { hash as argon2Hash, verify as argon2Verify } from "@node-rs/argon2"
import { Effect, Redacted, Schema } from "effect"

export const PasswordHash = Schema.Redacted(Schema.String)
export type PasswordHash = typeof PasswordHash.Type

// The same password can arrive composed from one keyboard and decomposed from another.
const normalise = (password: Password) => Redacted.value(password).normalize("NFC")

/** Uses the library's defaults: argon2id, 19 MiB and two passes. */
export class PasswordHasher extends Effect.Service<PasswordHasher>()("PasswordHasher", {
  accessors: true,
  succeed: {
    hash: Effect.fn("PasswordHasher.hash")((password: Password) =>
      Effect.promise(() => argon2Hash(normalise(password))).pipe(Effect.map(Redacted.make)),
    ),

    verify: Effect.fn("PasswordHasher.verify")((password: Password, hash: PasswordHash) =>
      Effect.promise(() => argon2Verify(Redacted.value(hash), normalise(password))),
    ),
  },
}) {}
