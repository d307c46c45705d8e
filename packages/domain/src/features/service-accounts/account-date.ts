import { Effect, Schema } from "effect"
import { CalendarDate, latestToday } from "../../values/calendar-date.ts"
import { storedAs } from "../../values/stored.ts"

const aYearAfter = (date: string) => date.replace(/^\d+/, (year) => String(Number(year) + 1))

/** A day on which an account opens, is suspended or closes. One far ahead is a slip of the hand. */
export const AccountDate = CalendarDate.pipe(
  Schema.filterEffect((date) => Effect.map(latestToday, (today) => date <= aYearAfter(today))),
  Schema.annotations({ message: () => "Enter a date that is at most a year ahead." }),
  Schema.annotations(storedAs(CalendarDate)),
)
