import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { Moment } from "./moment.ts"

it.each([
  ["2026-03-01T09:30:00.000Z", "2026-03-01T09:30:00.000Z"],
  ["2026-03-01T09:30+05:30", "2026-03-01T04:00:00.000Z"],
  ["2026-03-01 09:30:00.12+00", "2026-03-01T09:30:00.120Z"],
  ["0001-01-01 00:00:00+00", "0001-01-01T00:00:00.000Z"],
])("%s is %s", (input, moment) => {
  expect(verdictOn(Moment, input)).toBe(moment)
})

it.each([
  "",
  "2026-03-01",
  "2026-03-01T09:30",
  "2026-02-30T09:30:00Z",
  "2026-03-01T25:00:00Z",
  "2026-03-01 25:00:00+00",
  "2026-03-01T09:30:00+99:00",
  "0001-01-01T00:00:00+01:00",
  "9999-12-31T23:59:59-01:00",
])("%j is no moment that can be stored", (input) => {
  expect(verdictOn(Moment, input)).toMatch(/^Enter a whole date and time/)
})

it.prop("a moment in UTC stays as it is", [Moment], ([moment]) => {
  expect(verdictOn(Moment, moment)).toBe(moment)
})
