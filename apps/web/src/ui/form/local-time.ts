import { Array, DateTime, Option } from "effect"

/** What the clocks in `zone` show at a moment, as `2026-03-01T09:30`. Empty if it is no moment. */
export const wallClock = (moment: string, zone: DateTime.TimeZone): string =>
  Option.liftPredicate(moment, (text) => /^\d{4}-/.test(text)).pipe(
    Option.flatMap(DateTime.make),
    Option.match({
      onNone: () => "",
      onSome: (utc) => DateTime.formatIsoOffset(DateTime.setZone(utc, zone)).slice(0, 16),
    }),
  )

/** When the clocks in `zone` show this, in UTC: never if they skip it, twice if they go back. */
export const momentsAt = (shown: string, zone: DateTime.TimeZone): ReadonlyArray<string> =>
  Array.filterMap(["earlier", "later"] as const, (disambiguation) =>
    DateTime.makeZoned(`${shown}Z`, { timeZone: zone, adjustForTimeZone: true, disambiguation }),
  )
    .map(DateTime.formatIso)
    .filter((moment, at, all) => wallClock(moment, zone) === shown && all.indexOf(moment) === at)
