import { expect, it } from "@effect/vitest"
import { Effect, TestClock } from "effect"
import { verdictOn } from "../testing/verdict.ts"
import { CalendarDate, latestToday } from "./calendar-date.ts"

it.each(["0001-01-01", "2000-02-29", "2024-02-29", "2023-12-31"])("%s is a date", (date) => {
  expect(verdictOn(CalendarDate, date)).toBe(date)
})

it.each([
  "0000-01-01",
  "1900-02-29",
  "2023-02-29",
  "2023-04-31",
  "2023-13-01",
  "2023-00-10",
  "2023-01-00",
])("%s is on no calendar", (date) => {
  expect(verdictOn(CalendarDate, date)).toBe("There is no such day in the calendar.")
})

it.each(["", "1", "2023-1-2", "202301-01-01", "2023-01-01T00:00:00Z", "2023-01-01\n"])(
  "%j isn't a whole date",
  (date) => {
    expect(verdictOn(CalendarDate, date)).toMatch(/^Enter a whole date/)
  },
)

it.effect("the latest today turns over at 10:00 in UTC", () =>
  Effect.gen(function* () {
    yield* TestClock.setTime(Date.UTC(2026, 2, 1, 9, 59))
    expect(yield* latestToday).toBe("2026-03-01")
    yield* TestClock.adjust("1 minute")
    expect(yield* latestToday).toBe("2026-03-02")
  }),
)

it.prop("a generated date stays as it is", [CalendarDate], ([date]) => {
  expect(verdictOn(CalendarDate, date)).toBe(date)
})
