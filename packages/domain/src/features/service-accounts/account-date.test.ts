import { expect, it } from "@effect/vitest"
import { DateTime, Effect, Schema, TestClock } from "effect"
import { verdictOn } from "../../testing/verdict.ts"
import { AccountDate } from "./account-date.ts"

it("a date far ahead is refused", () => {
  expect(verdictOn(AccountDate, "2205-01-01")).toBe("Enter a date that is at most a year ahead.")
})

it.effect("a date may be a year ahead, to the day", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(DateTime.unsafeMake("2028-02-29T00:00:00Z"))

    expect(yield* Effect.isSuccess(Schema.decode(AccountDate)("2029-02-28"))).toBe(true)
    expect(yield* Effect.isSuccess(Schema.decode(AccountDate)("2029-03-01"))).toBe(false)
  }),
)
