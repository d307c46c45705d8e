import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { Phone } from "./phone.ts"

it.each(["012345", "+44 (0)20 7946–0001", "030/123.456", "123456789012345"])(
  "%s is kept as typed",
  (phone) => {
    expect(verdictOn(Phone, phone)).toBe(phone)
  },
)

it.each(["12345", "1234567890123456", "call 123456", "4.42079E+11"])(
  "%s is no phone number",
  (phone) => {
    expect(verdictOn(Phone, phone)).toBe("Enter a phone number of 6 to 15 digits.")
  },
)
