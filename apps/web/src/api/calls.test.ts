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

const changePersons = runtime.fn(mutation(["persons"], () => Effect.void))

it.scopedLive("a write refreshes the reads of its topic, and no others", () =>
  Effect.gen(function* () {
    const [countPersons, countStaff] = [yield* counter, yield* counter]
    const staff = query(["staff"], () => countStaff)
    const { registry, until } = yield* watch(query(["persons"], () => countPersons))
    registry.mount(staff)
    yield* until(holds(1))

    registry.set(changePersons, undefined)
    yield* until(holds(2))
    expect(registry.get(staff)).toMatchObject({ value: 1 })
  }),
)

it.scopedLive("a failed refetch keeps the last value", () =>
  Effect.gen(function* () {
    const replies = yield* Queue.unbounded<Effect.Effect<string, DatabaseTimeoutError>>()
    yield* replies.offerAll([Effect.succeed("Ada"), Effect.fail(new DatabaseTimeoutError())])
    const { registry, until } = yield* watch(query(["persons"], () => Effect.flatten(replies)))
    yield* until(holds("Ada"))

    registry.set(changePersons, undefined)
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
