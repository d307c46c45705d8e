import { expect, it } from "@effect/vitest"
import { Redacted, Schema } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { NewPassword, Password } from "./password.ts"

it.each([
  ["", "Enter the password."],
  ["1234567", "Use at least 8 characters."],
  ["x".repeat(201), "Use at most 200 characters."],
])("a new password is refused (%#)", (password, verdict) => {
  expect(verdictOn(NewPassword, password)).toBe(verdict)
})

it("a password keeps its spaces, and doesn't print", () => {
  const password = Schema.decodeSync(Password)(" old ")

  expect(Redacted.value(password)).toBe(" old ")
  expect(JSON.stringify(password)).toBe('"<redacted>"')
})
