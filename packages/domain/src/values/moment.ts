import { DateTime, identity, Option, Schema } from "effect"
import { CalendarDate } from "./calendar-date.ts"

// ISO 8601 with a zone. Postgres writes a space for the T, and may leave out an offset's minutes.
const written = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d(:\d\d)?)$/

// `Date` alone would read February 30 as a day in March.
const isWhole = (text: string) => written.test(text) && Schema.is(CalendarDate)(text.slice(0, 10))

const inUtc = (text: string) =>
  Option.liftPredicate(text, isWhole).pipe(
    Option.flatMap((whole) => DateTime.make(whole.replace(" ", "T").replace(/[+-]\d\d$/, "$&:00"))),
    Option.match({ onNone: () => text, onSome: DateTime.formatIso }),
  )

const InUtc = Schema.String.annotations({
  arbitrary: () => (fc) =>
    fc
      .integer({ min: Date.UTC(1900, 0), max: Date.UTC(2100, 0) })
      .map((millis) => DateTime.formatIso(DateTime.unsafeMake(millis))),
}).pipe(
  Schema.filter((text) => isWhole(text) && Option.isSome(DateTime.make(text)), {
    message: () => "Enter a whole date and time, such as 2026-03-01T09:30:00Z.",
    jsonSchema: { format: "date-time" },
  }),
)

/**
 * A date and time. Decoding takes any zone, and gives UTC to the millisecond, as in
 * `2026-03-01T09:30:00.000Z`. Two of them compare correctly with `===` and `<`.
 */
export const Moment = Schema.transform(Schema.String, InUtc, {
  decode: inUtc,
  encode: identity,
}).pipe(Schema.brand("@App/Moment"))
export type Moment = typeof Moment.Type
