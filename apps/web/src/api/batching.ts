import { Effect, Fiber, Option } from "effect"

interface Batch<A, E> {
  readonly items: Array<A>
  readonly sending: Fiber.Fiber<void, E>
  /** How many callers still wait for it. */
  waiting: number
}

/**
 * Makes a function that sends each item together with those that are handed to it in the same turn
 * of the event loop, up to `most` of them. A batch is interrupted once all its callers have been.
 */
export const batching = <A, E>(
  most: number,
  sendAll: (items: ReadonlyArray<A>) => Effect.Effect<void, E>,
): ((item: A) => Effect.Effect<void, E>) => {
  const open = new Set<Batch<A, E>>()

  const start = Effect.gen(function* () {
    const items: Array<A> = []
    const sending = yield* Effect.sleep(0).pipe(
      Effect.ensuring(Effect.sync(() => open.delete(batch))),
      Effect.andThen(() => sendAll(items)),
      Effect.interruptible,
      Effect.forkDaemon,
    )
    const batch: Batch<A, E> = { items, sending, waiting: 0 }
    open.add(batch)
    return batch
  })

  const join = Effect.fnUntraced(function* (item: A) {
    const withRoom = Option.fromNullable([...open].find(({ items }) => items.length < most))
    const batch = yield* Option.match(withRoom, { onNone: () => start, onSome: Effect.succeed })
    batch.items.push(item)
    batch.waiting += 1
    return batch
  })

  const leave = (batch: Batch<A, E>) =>
    Effect.sync(() => open.delete(batch)).pipe(
      Effect.andThen(Fiber.interruptFork(batch.sending)),
      Effect.when(() => (batch.waiting -= 1) === 0),
    )

  return (item) => Effect.acquireUseRelease(join(item), ({ sending }) => Fiber.join(sending), leave)
}
