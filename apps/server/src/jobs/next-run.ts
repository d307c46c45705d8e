import { Boolean, Cron, DateTime, Iterable, pipe } from "effect"

// In the hour that the clocks repeat, `Cron.next` answers with a time in its first pass, now past.
const nextOnTheClock = (cron: Cron.Cron, now: DateTime.Zoned) =>
  pipe(
    Cron.sequence(cron, now),
    Iterable.filter((time) => time.getTime() > now.epochMillis),
    Iterable.unsafeHead,
    DateTime.unsafeFromDate,
  )

/**
 * A time of day comes once on the night that the clocks repeat it, and an hour late on the night
 * that they skip it. A job for every hour keeps its pace through both.
 */
export const nextRun = (cron: Cron.Cron, now: DateTime.Zoned): DateTime.Utc => {
  const unchangedClock = Cron.make({
    ...cron,
    tz: DateTime.zoneMakeOffset(DateTime.zonedOffset(now)),
  })
  const atSamePace = Cron.next(unchangedClock, now)
  return Boolean.match(cron.hours.size === 0 && Cron.match(cron, atSamePace), {
    onTrue: () => DateTime.min(DateTime.unsafeFromDate(atSamePace), nextOnTheClock(cron, now)),
    onFalse: () => nextOnTheClock(cron, now),
  })
}
