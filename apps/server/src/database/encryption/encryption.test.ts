import { expect, it } from "@effect/vitest"
import { ConfigProvider, Effect, Exit, Redacted } from "effect"
import { Encryption } from "./encryption.ts"

const encryptionWith = (settings: Record<string, string>) =>
  Encryption.pipe(
    Effect.provide(Encryption.Default),
    Effect.withConfigProvider(ConfigProvider.fromJson(settings)),
  )

const texts = ["", "Zoë 😀\n", "encrypted:0123abcd:AAAA", "clear:", "clear:clear:x"]

it.effect.each(["", "a key of enough length"])("any text comes back, with the key %j", (key) =>
  Effect.gen(function* () {
    const { encrypt, decrypt } = yield* encryptionWith({ SECRET_KEY: key })
    const stored = yield* Effect.forEach(texts, (text) => encrypt(Redacted.make(text)))
    const read = yield* Effect.forEach(stored, (value) => decrypt(value))
    expect(read.map(Redacted.value)).toEqual(texts)
  }),
)

it.effect("the same text is never stored alike, and an altered value isn't read", () =>
  Effect.gen(function* () {
    const { encrypt, decrypt } = yield* encryptionWith({ SECRET_KEY: "a key of enough length" })
    const text = Redacted.make("a secret that is long enough to be cut")
    const stored = yield* encrypt(text)

    expect(yield* encrypt(text)).not.toBe(stored)
    expect(Exit.isFailure(yield* Effect.exit(decrypt(stored.slice(0, -4))))).toBe(true)
  }),
)
