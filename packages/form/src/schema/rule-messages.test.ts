import { expect, it } from "@effect/vitest"
import { BigDecimal, Schema } from "effect"
import { open } from "../testing/harness.ts"

const { String: Text, Number: Count, BigDecimal: Exact } = Schema
const Rows = Schema.Array(Text)
const [one, two] = [BigDecimal.fromBigInt(1n), BigDecimal.fromBigInt(2n)]

const cases: ReadonlyArray<readonly [string, Schema.Schema.AnyNoContext, unknown]> = [
  ["Fill this in.", Schema.NonEmptyString, ""],
  ["Use at most 1 character.", Text.pipe(Schema.maxLength(1)), "ab"],
  ["Use at least 3 characters.", Schema.NullOr(Text.pipe(Schema.minLength(3))), "ab"],
  ["Use 4 characters.", Text.pipe(Schema.length(4)), "ab"],
  ["Use 3 to 4 characters.", Text.pipe(Schema.length({ min: 3, max: 4 })), "ab"],
  ["Remove the spaces at the start and the end.", Schema.Trimmed, " a"],
  ["Use no capital letters.", Schema.Lowercased, "A"],
  ["Use capital letters.", Schema.Uppercased, "a"],
  ["Start with “x”.", Text.pipe(Schema.startsWith("x")), "a"],
  ["End with “x”.", Text.pipe(Schema.endsWith("x")), "a"],
  ["Include “x”.", Text.pipe(Schema.includes("x")), "a"],
  ["Use the format that is asked for.", Text.pipe(Schema.pattern(/x/)), "a"],
  ["Enter a whole number.", Schema.Int, 1.5],
  ["Enter a number from 1 to 2.5.", Count.pipe(Schema.between(1, 2.5)), 3],
  ["Enter 0 or more.", Schema.NonNegative, -1],
  ["Enter 0 or less.", Schema.NonPositive, 1],
  ["Enter a number above 0.", Schema.Positive, 0],
  ["Enter a number below 0.", Schema.Negative, 0],
  ["Enter a multiple of 5.", Count.pipe(Schema.multipleOf(5)), 1],
  ["Enter a number above 0.", Exact.pipe(Schema.positiveBigDecimal()), "0"],
  ["Enter a number below 0.", Exact.pipe(Schema.negativeBigDecimal()), "0"],
  ["Enter 0 or more.", Exact.pipe(Schema.nonNegativeBigDecimal()), "-1"],
  ["Enter 0 or less.", Exact.pipe(Schema.nonPositiveBigDecimal()), "1"],
  ["Enter a number above 1.", Exact.pipe(Schema.greaterThanBigDecimal(one)), "0"],
  ["Enter a number below 1.", Exact.pipe(Schema.lessThanBigDecimal(one)), "3"],
  ["Enter 1 or more.", Exact.pipe(Schema.greaterThanOrEqualToBigDecimal(one)), "0"],
  ["Enter 1 or less.", Exact.pipe(Schema.lessThanOrEqualToBigDecimal(one)), "3"],
  ["Enter a number from 1 to 2.", Exact.pipe(Schema.betweenBigDecimal(one, two)), "3"],
  ["Enter a number.", Schema.NumberFromString, "a"],
  ["Enter a date.", Schema.Date, "a"],
  ["Enter a date and a time.", Schema.DateTimeUtc, "a"],
  ["Give at least 2.", Rows.pipe(Schema.minItems(2)), ["a"]],
  ["Give at most 1.", Schema.NullOr(Rows.pipe(Schema.maxItems(1))), ["a", "b"]],
  ["Give exactly 2.", Rows.pipe(Schema.itemsCount(2)), ["a"]],
]

it.each(cases)("says what a rule with no message wants: %s", (message, schema, initial) => {
  const { result, submit } = open(schema, initial)
  submit()
  expect(result.current.refusal).toMatchObject({ value: { message } })
})
