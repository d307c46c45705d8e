import { Array, Effect, Option, Redacted } from "effect"
import { keyIdOf, markClear, seal, unmarkClear, unseal } from "./envelope.ts"
import { keyIn } from "./keys.ts"

/**
 * Keeps text that must be read back, and so can't be hashed, out of a backup. With no `SECRET_KEY`
 * the text stays in clear. Name each column that holds its results to `EncryptedColumnsLive`.
 */
export class Encryption extends Effect.Service<Encryption>()("Encryption", {
  accessors: true,
  effect: Effect.gen(function* () {
    const current = yield* keyIn("SECRET_KEY")
    const keys = Array.getSomes([current, yield* keyIn("OLD_SECRET_KEY")])

    const encrypt = Effect.fn("Encryption.encrypt")((text: Redacted.Redacted) =>
      Effect.sync(() =>
        Option.match(current, {
          onSome: (key) => seal(Redacted.value(text), key),
          onNone: () => markClear(Redacted.value(text)),
        }),
      ),
    )

    // The start has checked the keys, so only a server that missed a change of key lacks one.
    const keyOf = (keyId: string) =>
      Option.match(
        Array.findFirst(keys, ({ id }) => id === keyId),
        {
          onSome: Effect.succeed,
          onNone: () => Effect.dieMessage("A stored value was encrypted with another SECRET_KEY"),
        },
      )

    const decrypt = Effect.fn("Encryption.decrypt")((stored: string) =>
      Option.match(keyIdOf(stored), {
        onSome: (keyId) => Effect.map(keyOf(keyId), (key) => unseal(stored, key)),
        onNone: () => Effect.succeed(unmarkClear(stored)),
      }).pipe(Effect.map(Redacted.make)),
    )

    /** The ID of the key that encrypts, and those of all that decrypt. */
    const keyIds = Effect.fn("Encryption.keyIds")(() =>
      Effect.succeed({
        current: Option.map(current, ({ id }) => id),
        known: keys.map(({ id }) => id),
      }),
    )

    return { encrypt, decrypt, keyIds }
  }),
}) {}
