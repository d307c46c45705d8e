import { expect, it } from "@effect/vitest"
import { Array, Cron, DateTime, Iterable, Option } from "effect"
import { nextRun } from "./next-run.ts"

const runsAfter = (start: string, schedule: string, timeZone: string, count: number) => {
  const cron = Cron.unsafeParse(schedule, timeZone)
  const runs = Iterable.unfold(DateTime.unsafeMake(start), (now) => {
    const next = nextRun(cron, DateTime.unsafeSetZoneNamed(now, timeZone))
    return Option.some([next, next] as const)
  })
  return Array.fromIterable(Iterable.take(runs, count))
}

// London skips 01:00 to 02:00 on 28 March 2027, and repeats that hour on 31 October.
it.each([
  ["30 1 * * *", "2027-03-27T12:00Z", ["03-28T01:30", "03-29T00:30"]],
  ["30 1 * * *", "2027-10-30T12:00Z", ["10-31T00:30", "11-01T01:30"]],
  ["30 1 * * *", "2027-10-31T01:10Z", ["11-01T01:30"]],
  ["30 * * * *", "2027-03-28T00:00Z", ["03-28T00:30", "03-28T01:30", "03-28T02:30"]],
  ["30 * * * *", "2027-10-31T00:00Z", ["10-31T00:30", "10-31T01:30", "10-31T02:30"]],
  ["* * * * *", "2027-10-31T01:20Z", ["10-31T01:21", "10-31T01:22"]],
  ["0 * * * 1", "2027-10-30T12:00Z", ["11-01T00:00", "11-01T01:00"]],
  ["0 * * * 1", "2027-03-27T12:00Z", ["03-28T23:00", "03-29T00:00"]],
])("%s in London, after %s", (schedule, start, expected) => {
  const runs = runsAfter(start, schedule, "Europe/London", expected.length)
  expect(runs.map((run) => DateTime.formatIso(run).slice(5, 16))).toEqual(expected)
})

const zones = ["America/New_York", "America/Santiago", "Australia/Lord_Howe", "Europe/Berlin"]

it.each(Array.cartesian(zones, ["0 0 * * *", "30 1 * * *", "15 2 * * *", "30 23 * * *"]))(
  "in %s, %s runs once on each day of a year",
  (zone, schedule) => {
    const days = runsAfter("2027-01-01T12:00Z", schedule, zone, 366).map((run) =>
      DateTime.formatIsoDate(DateTime.unsafeSetZoneNamed(run, zone)),
    )
    expect(new Set(days).size).toBe(366)
    expect(days.at(-1)?.slice(4)).toBe(days[0]?.slice(4))
  },
)
