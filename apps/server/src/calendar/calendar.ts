import { CalendarDate } from "@app/domain/values/calendar-date"
import { Config, ConfigError, DateTime, Effect, Either } from "effect"

const notAZone = () => ConfigError.InvalidData([], "Expected a zone's name, such as Europe/London")

const timeZone = Config.string("TIME_ZONE").pipe(
  Config.mapOrFail((name) => Either.fromOption(DateTime.zoneMakeNamed(name), notAZone)),
  Config.withDefault(DateTime.zoneMakeLocal()),
)

/** Whose day "today" is: that of `TIME_ZONE`, or else the server's. */
export class Calendar extends Effect.Service<Calendar>()("Calendar", {
  accessors: true,
  effect: Effect.gen(function* () {
    const zone = yield* timeZone

    const now = Effect.map(DateTime.now, DateTime.setZone(zone))

    const today = Effect.fn("Calendar.today")(function* () {
      return CalendarDate.make(DateTime.formatIsoDate(yield* now))
    })

    const millisUntilTomorrow = Effect.fn("Calendar.millisUntilTomorrow")(function* () {
      const start = yield* now
      const tomorrow = start.pipe(DateTime.add({ days: 1 }), DateTime.startOf("day"))
      return DateTime.distance(start, tomorrow)
    })

    return { zone, today, millisUntilTomorrow }
  }),
}) {}
