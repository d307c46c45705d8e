import { expect, it } from "@effect/vitest"
import { Deferred, Effect, Fiber } from "effect"
import { batching } from "./batching.ts"
import { lost } from "./protocol.ts"

it.live("sends what starts together as one, up to its limit, and what starts later apart", () =>
  Effect.gen(function* () {
    const sent: Array<ReadonlyArray<number>> = []
    const send = batching(3, (items: ReadonlyArray<number>) =>
      Effect.sync(() => void sent.push(items)),
    )
    yield* Effect.forEach([1, 2, 3, 4], send, { concurrency: "unbounded" })
    yield* send(5)
    expect(sent).toEqual([[1, 2, 3], [4], [5]])
  }),
)

it.live("fails each caller of a batch that fails", () =>
  Effect.gen(function* () {
    const error = lost()
    const send = batching<number, typeof error>(3, () => Effect.fail(error))
    const errors = yield* Effect.forEach([1, 2], (item) => Effect.flip(send(item)), {
      concurrency: 2,
    })
    expect(errors).toEqual([error, error])
  }),
)

it.live("goes on until its last caller has left", () =>
  Effect.gen(function* () {
    const [begun, ended] = [yield* Deferred.make<true>(), yield* Deferred.make<true>()]
    const send = batching<number, never>(3, () =>
      Deferred.succeed(begun, true).pipe(
        Effect.andThen(Effect.never),
        Effect.ensuring(Deferred.succeed(ended, true)),
      ),
    )
    const [first, second] = [yield* Effect.fork(send(1)), yield* Effect.fork(send(2))]
    yield* begun

    yield* Fiber.interrupt(first)
    yield* Effect.sleep("10 millis")
    expect(yield* Deferred.isDone(ended)).toBe(false)
    yield* Fiber.interrupt(second)
    expect(yield* ended).toBe(true)
  }),
)
