import { DateTime, Effect, Schema } from "effect"

const daysInMonth = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31]

const isLeapYear = (year: number) => year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0)

const isOnTheCalendar = (date: string) => {
  const year = Number(date.slice(0, 4))
  const month = Number(date.slice(5, 7))
  const day = Number(date.slice(8))
  const lastDay = (daysInMonth[month - 1] ?? 0) + Number(month === 2 && isLeapYear(year))
  return year >= 1 && day >= 1 && day <= lastDay
}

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
