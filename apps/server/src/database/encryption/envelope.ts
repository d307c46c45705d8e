import { Boolean, Option } from "effect"
import { createCipheriv, createDecipheriv, randomBytes } from "node:crypto"
import type { Key } from "./keys.ts"

/** An encrypted value is `encrypted:<key's ID>:<nonce, tag and bytes>`. Any other is in clear. */
export const envelopePattern = "^encrypted:([0-9a-f]{8}):"

export const keyIdOf = (stored: string): Option.Option<string> =>
  Option.fromNullable(new RegExp(envelopePattern).exec(stored)?.[1])

export const seal = (text: string, { id, secret }: Key): string => {
  const nonce = randomBytes(12)
  const cipher = createCipheriv("aes-256-gcm", secret, nonce)
  const bytes = Buffer.concat([cipher.update(text), cipher.final()])
  return `encrypted:${id}:${Buffer.concat([nonce, cipher.getAuthTag(), bytes]).toString("base64")}`
}

/** Throws if the value was altered. */
export const unseal = (stored: string, { secret }: Key): string => {
  const bytes = Buffer.from(stored.replace(new RegExp(envelopePattern), ""), "base64")
  const decipher = createDecipheriv("aes-256-gcm", secret, bytes.subarray(0, 12), {
    authTagLength: 16,
  })
  decipher.setAuthTag(bytes.subarray(12, 28))
  return Buffer.concat([decipher.update(bytes.subarray(28)), decipher.final()]).toString()
}

/** Marks the rare text that could be taken for an encrypted value, or for a marked one. */
export const markClear = (text: string): string =>
  Boolean.match(/^(encrypted|clear):/.test(text), {
    onTrue: () => `clear:${text}`,
    onFalse: () => text,
  })

export const unmarkClear = (stored: string): string => stored.replace(/^clear:/, "")
