import { expect, it } from "@effect/vitest"
import { DateTime } from "effect"
import { momentsAt, wallClock } from "./local-time.ts"

it.each([
  ["Europe/London", "2026-07-01T09:30", ["2026-07-01T08:30:00.000Z"]],
  ["Europe/London", "2026-03-29T01:30", []],
  ["Europe/London", "2026-03-29T02:00", ["2026-03-29T01:00:00.000Z"]],
  ["Europe/London", "2026-10-25T01:30", ["2026-10-25T00:30:00.000Z", "2026-10-25T01:30:00.000Z"]],
  ["America/Los_Angeles", "2026-03-08T02:30", []],
  ["America/Los_Angeles", "2026-03-08T03:30", ["2026-03-08T10:30:00.000Z"]],
  [
    "Pacific/Auckland",
    "2026-04-05T02:30",
    ["2026-04-04T13:30:00.000Z", "2026-04-04T14:30:00.000Z"],
  ],
  [
    "Australia/Lord_Howe",
    "2026-04-05T01:45",
    ["2026-04-04T14:45:00.000Z", "2026-04-04T15:15:00.000Z"],
  ],
  ["Asia/Kolkata", "", []],
])("finds when the clocks in %s show %j", (zone, shown, moments) => {
  expect(momentsAt(shown, DateTime.zoneUnsafeMakeNamed(zone))).toEqual(moments)
})

it("shows nothing for text that is no moment", () => {
  expect(wallClock("1", DateTime.zoneMakeOffset(0))).toBe("")
})
