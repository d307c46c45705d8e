import { DateTime, Effect, Option, Schema } from "effect"

// Parsing lets February 30 roll over into March, so a real day is one that comes back the same.
const isOnTheCalendar = (date: string) =>
  date >= "0001" &&
  Option.exists(DateTime.make(date), (day) => DateTime.formatIsoDateUtc(day) === date)

/**
 * A day, with no time and no zone. It stays text from the input to the `date` column, since a
 * `Date` would shift it across midnight. Two of them compare correctly with `<`.
 */
export const CalendarDate = Schema.String.annotations({
  arbitrary: () => (fc) =>
    fc
      .integer({ min: Date.UTC(1900, 0), max: Date.UTC(2026, 0) })
      .map((millis) => DateTime.formatIsoDateUtc(DateTime.unsafeMake(millis))),
}).pipe(
  Schema.filter((date) => /^\d{4}-\d{2}-\d{2}$/.test(date), {
    message: () => "Enter a whole date with a four-digit year, such as 1990-05-31.",
    jsonSchema: { format: "date" },
  }),
  Schema.filter(isOnTheCalendar, { message: () => "There is no such day in the calendar." }),
  Schema.brand("@App/CalendarDate"),
)
export type CalendarDate = typeof CalendarDate.Type

/** Today's date where the day starts first, at UTC+14, so that nobody's today is the future. */
export const latestToday: Effect.Effect<CalendarDate> = DateTime.now.pipe(
  Effect.map(DateTime.addDuration("14 hours")),
  Effect.map((now) => CalendarDate.make(DateTime.formatIsoDateUtc(now))),
)
