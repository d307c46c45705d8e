import { Config, Option, Redacted } from "effect"
import { createSecretKey, scryptSync, type KeyObject } from "node:crypto"

export interface Key {
  /** Stored with each value, to tell which key opens it. */
  readonly id: string
  readonly secret: KeyObject
}

// Slow on purpose, in case the setting is a phrase that could be guessed.
const deriveKey = (setting: Redacted.Redacted): Key => {
  const bytes = scryptSync(Redacted.value(setting), "encryption at rest", 36)
  return { id: bytes.toString("hex", 32), secret: createSecretKey(bytes.subarray(0, 32)) }
}

export const keyIn = (name: string): Config.Config<Option.Option<Key>> =>
  Config.redacted().pipe(
    Config.validate({
      message: "Expected 16 or more characters, such as those of `openssl rand -hex 32`",
      validation: (setting) => /^(.{16,})?$/s.test(Redacted.value(setting)),
    }),
    Config.nested(name),
    Config.option,
    Config.map(Option.filter((setting) => Redacted.value(setting) !== "")),
    Config.map(Option.map(deriveKey)),
  )
