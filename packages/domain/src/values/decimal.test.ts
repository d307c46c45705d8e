import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { Decimal, Money } from "./decimal.ts"

it.each([
  ["12.50", "12.50", "12.50"],
  [" +007 ", "7", "7.00"],
  ["-.5", "-0.5", "-0.50"],
  ["-0.0", "0.0", "0.00"],
  ["100.", "100", "100.00"],
  ["9999999999999999.99", "9999999999999999.99", "9999999999999999.99"],
])("%j is the decimal %s and the amount %s", (input, decimal, amount) => {
  expect([verdictOn(Decimal, input), verdictOn(Money, input)]).toEqual([decimal, amount])
})

it.each(["", ".", "-", "1,250", "1e3", "NaN", "Infinity", "1.2.3", "$5"])(
  "%j is no number",
  (input) => {
    expect(verdictOn(Decimal, input)).toMatch(/^Enter a number/)
  },
)

it.each(["1.005", "1".repeat(17)])("%s is refused as an amount, not rounded", (input) => {
  expect(verdictOn(Money, input)).toBe("Use at most 16 digits before the point, and 2 after it.")
})

it.prop("a number that is tidy stays as it is", [Decimal, Money], ([decimal, amount]) => {
  expect([verdictOn(Decimal, decimal), verdictOn(Money, amount)]).toEqual([decimal, amount])
})
