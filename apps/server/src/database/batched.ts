import { CurrentStaff } from "@app/domain/auth/authentication"
import { SqlClient } from "@effect/sql"
import type { SqlError } from "@effect/sql/SqlError"
import { Array, Context, Effect, Function, Option } from "effect"

type Rows = ReadonlyArray<{ readonly batchKey: string }>
type Select = Effect.Effect<Rows, SqlError>

interface Waiter {
  readonly key: string
  readonly resume: (rows: Select) => void
}

/**
 * Lets look-ups that arrive together share one statement, whose rows have a `batch_key`. Nothing
 * is cached, and a lone look-up doesn't wait. `SqlResolver` would batch within one request only.
 */
export const batched = (select: (keys: Array<string>) => Select): ((key: string) => Select) => {
  const waiting: Array<Waiter> = []

  // The first caller runs the statement for all of them, so it mustn't be interrupted, nor wait
  // for that caller's share of the pool.
  const answer = ([first, ...others]: Array.NonEmptyReadonlyArray<Waiter>) =>
    Effect.suspend(() => select([first, ...others].map(({ key }) => key))).pipe(
      Effect.mapInputContext<never, never>(Context.omit(CurrentStaff)),
      Effect.onExit((rows) => Effect.sync(() => others.forEach(({ resume }) => resume(rows)))),
      first.resume,
    )

  const together = (key: string) =>
    Effect.async<Rows, SqlError>((resume) => {
      waiting.push({ key, resume })
      // By then, Node has read every request that had already arrived.
      setImmediate(() =>
        Array.match(waiting.splice(0), { onEmpty: Function.constVoid, onNonEmpty: answer }),
      )
    }).pipe(Effect.map(Array.filter((row) => row.batchKey === key)), Effect.uninterruptible)

  // A transaction must see its own writes, and show them to nobody else.
  return (key) =>
    Effect.flatMap(
      Effect.serviceOption(SqlClient.TransactionConnection),
      Option.match({ onNone: () => together(key), onSome: () => select([key]) }),
    )
}
