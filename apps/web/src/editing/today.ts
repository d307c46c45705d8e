import { Clock, DateTime } from "effect"

/** The day on the clerk's own calendar, as a date input holds it. Rendering can't run an effect. */
export const today = (): string =>
  DateTime.unsafeMake(Clock.make().unsafeCurrentTimeMillis()).pipe(
    DateTime.setZone(DateTime.zoneMakeLocal()),
    DateTime.formatIsoDate,
  )
