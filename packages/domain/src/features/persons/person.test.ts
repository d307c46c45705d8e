import { expect, it } from "@effect/vitest"
import { Arbitrary, DateTime, Effect, FastCheck, Schema, TestClock } from "effect"
import { verdictOn } from "../../testing/verdict.ts"
import { NewPerson } from "./new-person.ts"
import { DateOfBirth } from "./person.ts"
import { FirstAccount } from "../service-accounts/service-account.ts"

it.each([
  ["1900-01-01", "1900-01-01"],
  ["1899-12-31", "Enter a date from 1900 on."],
  ["9999-01-01", "Enter a date that isn't in the future."],
  ["1981-02-30", "There is no such day in the calendar."],
])("a birth on %s", (date, verdict) => {
  expect(verdictOn(DateOfBirth, date)).toBe(verdict)
})

it.effect("a day stops being the future as soon as it starts anywhere", () =>
  Effect.gen(function* () {
    const isAccepted = Effect.isSuccess(Schema.decode(DateOfBirth)("2030-05-02"))

    yield* TestClock.setTime(DateTime.unsafeMake("2030-05-01T09:59:59Z"))
    expect(yield* isAccepted).toBe(false)
    yield* TestClock.adjust("1 second")
    expect(yield* isAccepted).toBe(true)
  }),
)

it("a new person has at most 50 accounts", () => {
  const accounts = FastCheck.sample(Arbitrary.make(FirstAccount), { numRuns: 51, seed: 1 }).map(
    (it) => Schema.encodeSync(FirstAccount)(it),
  )

  expect(verdictOn(NewPerson.fields.accounts, accounts.slice(1))).toHaveLength(50)
  expect(verdictOn(NewPerson.fields.accounts, accounts)).toMatch(/^Open at most 50/)
})
