import { SessionExpiredError } from "@app/domain/auth/auth-errors"
import { DatabaseTimeoutError } from "@app/domain/calls/fault-errors"
import { Result } from "@effect-atom/atom-react"
import { expect, it } from "@effect/vitest"
import { Effect, Option, Queue, Ref } from "effect"
import { watch } from "../testing/watch.ts"
import { runtime } from "./api.ts"
import { live, mutation, query, sessionKey } from "./calls.ts"

const holds = (expected: unknown) => (result: Result.Result<unknown, unknown>) =>
  Option.contains(Result.value(result), expected)

const counter = Effect.map(
  Ref.make(0),
  Ref.updateAndGet((count) => count + 1),
)

const changeStaff = runtime.fn(mutation(["staff"], () => Effect.void))

it.scopedLive("a write refreshes the reads of its topic, and no others", () =>
  Effect.gen(function* () {
    const [countStaff, countOther] = [yield* counter, yield* counter]
    const other = live([sessionKey], () => countOther)
    const { registry, until } = yield* watch(query(["staff"], () => countStaff))
    registry.mount(other)
    yield* until(holds(1))

    registry.set(changeStaff, undefined)
    yield* until(holds(2))
    expect(registry.get(other)).toMatchObject({ value: 1 })
  }),
)

it.scopedLive("a failed refetch keeps the last value", () =>
  Effect.gen(function* () {
    const replies = yield* Queue.unbounded<Effect.Effect<string, DatabaseTimeoutError>>()
    yield* replies.offerAll([Effect.succeed("Ada"), Effect.fail(new DatabaseTimeoutError())])
    const { registry, until } = yield* watch(query(["staff"], () => Effect.flatten(replies)))
    yield* until(holds("Ada"))

    registry.set(changeStaff, undefined)
    expect(Result.value(yield* until(Result.isFailure))).toEqual(Option.some("Ada"))
  }),
)

it.scopedLive("a call that finds the session over has the app ask who is signed in", () =>
  Effect.gen(function* () {
    const count = yield* counter
    const { registry, until } = yield* watch(live([sessionKey], () => count))
    yield* until(holds(1))

    registry.mount(query([], () => new SessionExpiredError()))
    expect(yield* until(holds(2))).toMatchObject({ value: 2 })
  }),
)

it.scopedLive("a write's reply shows in a read of that record before the read comes back", () =>
  Effect.gen(function* () {
    const replies = yield* Queue.unbounded<{ id: string; version: number }>()
    yield* replies.offer({ id: "a", version: 2 })
    const { registry, until } = yield* watch(query(["staff"], () => replies.take))
    yield* until(Result.isSuccess)
    const save = runtime.fn(mutation(["staff"], (_, saved: object) => Effect.succeed(saved)))
    registry.mount(save)
    const shownAfter = (saved: object) => {
      registry.set(save, saved)
      return Effect.map(until(Result.isSuccess), Result.value)
    }

    const [second, third] = [2, 3].map((version) => Option.some({ id: "a", version }))
    expect(yield* shownAfter({ id: "b", version: 3 })).toEqual(second)
    expect(yield* shownAfter({ id: "a", version: 1 })).toEqual(second)
    expect(yield* shownAfter({ id: "a", version: 3 })).toEqual(third)
  }),
)
