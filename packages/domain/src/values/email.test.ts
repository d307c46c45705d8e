import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { Email } from "./email.ts"

it.each([
  "Ada+news@example.co.uk",
  "o'neill@example.com",
  "zoë@köln.example",
  `${"a".repeat(242)}@example.com`,
])("an email is kept as typed (%#)", (email) => {
  expect(verdictOn(Email, ` ${email} `)).toBe(email)
})

it.each([
  "ada",
  "ada@example",
  "a da@example.com",
  "a@b@example.com",
  "ada@example..com",
  "<ada@example.com>",
])("%s is no email", (email) => {
  expect(verdictOn(Email, email)).toMatch(/^Enter an email address/)
})

it("an email has at most 254 characters", () => {
  expect(verdictOn(Email, `${"a".repeat(243)}@example.com`)).toBe("Use at most 254 characters.")
})

it.each([
  "mailto:a@example.com",
  "MAILTO: a@example.com?subject=Hello",
  "\u200ea@exam\u00adple.com\u200b",
])("%j is pasted as the address alone", (pasted) => {
  expect(verdictOn(Email, pasted)).toBe("a@example.com")
})
