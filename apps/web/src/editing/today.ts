import { DateTime, Effect } from "effect"

const localDay = DateTime.now.pipe(
  Effect.map(DateTime.setZone(DateTime.zoneMakeLocal())),
  Effect.map(DateTime.formatIsoDate),
)

/** The day on the user's own calendar, as a date input holds it. */
export const today = (): string => Effect.runSync(localDay)
