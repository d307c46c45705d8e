import { SqlClient } from "@effect/sql"
import type { SqlError } from "@effect/sql/SqlError"
import { Array, Deferred, Effect, Option } from "effect"

type Rows = ReadonlyArray<{ readonly key: string }>

interface Waiter {
  readonly key: string
  readonly rows: Deferred.Deferred<Rows, SqlError>
}

// By then, Node has read every request that had already arrived.
const endOfTurn = Effect.async((resume) => {
  setImmediate(() => {
    resume(Effect.void)
  })
})

/**
 * Lets look-ups that arrive together share one statement, which returns each row's `key`. Nothing
 * is cached, and a lone look-up doesn't wait. `SqlResolver` would batch within one request only.
 */
export const batched = (
  select: (keys: ReadonlyArray<string>) => Effect.Effect<Rows, SqlError>,
): ((key: string) => Effect.Effect<Rows, SqlError>) => {
  const waiting: Array<Waiter> = []

  const answer = (batch: ReadonlyArray<Waiter>) =>
    Effect.flatMap(Effect.exit(select(batch.map(({ key }) => key))), (outcome) =>
      Effect.forEach(batch, ({ rows }) => Deferred.done(rows, outcome), { discard: true }),
    )

  // Others may be counting on this fiber to run their statement.
  const together = Effect.fnUntraced(function* (key: string) {
    const rows = yield* Deferred.make<Rows, SqlError>()
    waiting.push({ key, rows })
    yield* endOfTurn
    yield* Array.match(waiting.splice(0), { onEmpty: () => Effect.void, onNonEmpty: answer })
    return (yield* rows).filter((row) => row.key === key)
  }, Effect.uninterruptible)

  // A transaction must see its own writes, and show them to nobody else.
  return (key) =>
    Effect.flatMap(
      Effect.serviceOption(SqlClient.TransactionConnection),
      Option.match({ onNone: () => together(key), onSome: () => select([key]) }),
    )
}
