import { PermissionDeniedError } from "@app/domain/auth/auth-errors"
import { DatabaseTimeoutError, DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { expect, it } from "@effect/vitest"
import { Clock, type Duration, Effect, Fiber, Ref, TestClock } from "effect"
import { lost } from "./protocol.ts"
import { recovery, retried } from "./retried.ts"

/** When each try of a call that always fails was begun. */
const triesOf = (error: unknown, takes: Duration.DurationInput = 0) =>
  Effect.gen(function* () {
    const starts: Array<number> = []
    const fiber = yield* Clock.currentTimeMillis.pipe(
      Effect.map((now) => starts.push(now)),
      Effect.andThen(Effect.delay(Effect.fail(error), takes)),
      retried,
      Effect.flip,
      Effect.fork,
    )
    yield* TestClock.adjust("1 hour")
    expect(yield* Fiber.join(fiber)).toBe(error)
    return starts
  })

it.effect.each([lost(), new DatabaseUnavailableError()])("backs off, then gives up: %s", (error) =>
  Effect.gen(function* () {
    const [first = 0, second = 0, third = 0, fourth = 0, ...more] = yield* triesOf(error)

    expect(second - first).toBeGreaterThan(0)
    expect(third - second).toBeGreaterThan(second - first)
    expect(fourth - third).toBeGreaterThan(third - second)
    expect(more).toEqual([])
  }),
)

it.effect("gives up sooner when each try is slow", () =>
  Effect.map(triesOf(lost(), "25 seconds"), (tries) => expect(tries).toHaveLength(2)),
)

it.effect.each([
  new PermissionDeniedError({ permission: "edit" }),
  new DatabaseTimeoutError(),
  new RpcClientError({ reason: "Protocol", message: "Refused" }),
])("doesn't repeat what would fail again: %s", (error) =>
  Effect.map(triesOf(error), (tries) => expect(tries).toHaveLength(1)),
)

it.effect.each([
  { error: lost(), least: 17, most: 26 },
  { error: new DatabaseTimeoutError(), least: 4, most: 4 },
  { error: new PermissionDeniedError({ permission: "edit" }), least: 1, most: 1 },
])("recovery tries $least to $most times a minute after $error", ({ error, least, most }) =>
  Effect.gen(function* () {
    const tries = yield* Ref.make(0)
    yield* Ref.update(tries, (count) => count + 1).pipe(
      Effect.andThen(Effect.fail(error)),
      Effect.retry(recovery),
      Effect.fork,
    )
    yield* TestClock.adjust("1 minute")

    expect(yield* tries).toBeGreaterThanOrEqual(least)
    expect(yield* tries).toBeLessThanOrEqual(most)
  }),
)
