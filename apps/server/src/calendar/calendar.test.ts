import { expect, it } from "@effect/vitest"
import { ConfigProvider, DateTime, Duration, Effect, TestClock } from "effect"
import { Calendar } from "./calendar.ts"

const calendarWith = (settings: object) =>
  Calendar.pipe(
    Effect.provide(Calendar.Default),
    Effect.withConfigProvider(ConfigProvider.fromJson(settings)),
  )

it.effect.each([
  ["Pacific/Auckland", "2027-02-28T11:00:00Z"],
  ["America/Los_Angeles", "2027-03-01T08:00:00Z"],
] as const)("in %s, 1 March starts at %s", ([TIME_ZONE, midnight]) =>
  Effect.gen(function* () {
    const calendar = yield* calendarWith({ TIME_ZONE })

    yield* TestClock.setTime(DateTime.subtract(DateTime.unsafeMake(midnight), { millis: 1 }))
    expect(yield* calendar.today()).toBe("2027-02-28")
    expect(yield* calendar.millisUntilTomorrow()).toBe(1)

    yield* TestClock.adjust("1 millis")
    expect(yield* calendar.today()).toBe("2027-03-01")
  }),
)

it.effect.each([
  ["Europe/London", "2027-03-28T00:00:00Z", 23],
  ["Europe/London", "2027-10-30T23:00:00Z", 25],
  // The next day has no midnight there: it starts at one.
  ["America/Havana", "2027-03-13T05:00:00Z", 24],
] as const)("in %s, the day that starts at %s has %d hours", ([TIME_ZONE, start, hours]) =>
  Effect.gen(function* () {
    const calendar = yield* calendarWith({ TIME_ZONE })
    yield* TestClock.setTime(DateTime.unsafeMake(start))

    expect(Duration.toHours(yield* calendar.millisUntilTomorrow())).toBe(hours)
  }),
)

it.effect("the zone is the server's own unless it is set, and a wrong one is refused", () =>
  Effect.gen(function* () {
    expect((yield* calendarWith({})).zone).toEqual(DateTime.zoneMakeLocal())
    expect(yield* Effect.flip(calendarWith({ TIME_ZONE: "Europe/Lodnon" }))).toMatchObject({
      path: ["TIME_ZONE"],
    })
  }),
)
