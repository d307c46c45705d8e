import { expect, it } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { isCommon } from "./common-passwords.ts"

it.effect.each([
  "password",
  "12345678",
  "PassWord123",
  "iloveyou",
  "87654321",
  "abcdefgh",
  "00000000",
  "12341234",
  "demo-password",
])("%s is common", (text) =>
  Effect.gen(function* () {
    expect(yield* isCommon(Redacted.make(text))).toBe(true)
  }),
)

it.effect.each(["assword12", 'password","12345678', "a password of my own", "пароль на всё"])(
  "%s is not",
  (text) =>
    Effect.gen(function* () {
      expect(yield* isCommon(Redacted.make(text))).toBe(false)
    }),
)
