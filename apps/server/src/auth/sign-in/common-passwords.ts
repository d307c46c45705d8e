import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import type { Password } from "@app/domain/auth/password"
import { Effect, Redacted } from "effect"
import { readFile } from "node:fs/promises"
import { createRequire } from "node:module"
import { demoPassword } from "./demo-logins.ts"

/** A JSON array in lower case. It is read for each check, since an import would stay in memory. */
const listModule = "@zxcvbn-ts/language-common/src/passwords.json"

const readList = Effect.promise(() => readFile(createRequire(import.meta.url).resolve(listModule)))

// The list leaves out what a pattern finds: 87654321, abcdefgh, 00000000 and 12341234.
const runs = ["01234567890", "abcdefghijklmnopqrstuvwxyz", "qwertyuiop", "asdfghjkl"].flatMap(
  (run) => [run, Array.from(run).reverse().join("")],
)

const isPattern = (text: string) =>
  runs.some((run) => run.includes(text)) || /^(.{1,4})\1{1,15}$/.test(text)

export const isCommon = (password: Password): Effect.Effect<boolean> =>
  Effect.map(readList, (list) => {
    const text = Redacted.value(password).toLowerCase()
    const isListed = list.includes(JSON.stringify(text))
    return isListed || isPattern(text) || text === Redacted.value(demoPassword)
  })

const message = "This password is too common. Choose one that is harder to guess."

/** Refuses as for any other bad input, under the name of the payload's field. */
export const ensureUncommon = (
  password: Password,
  field: string,
): Effect.Effect<unknown, InvalidPayloadError> =>
  Effect.whenEffect(
    new InvalidPayloadError({ problems: [{ field, message }], message: `${field}: ${message}` }),
    isCommon(password),
  )
