import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { CalendarDate } from "./calendar-date.ts"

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
