import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { SqlClient } from "@effect/sql"
import type { SqlError } from "@effect/sql/SqlError"
import { Effect, Option, Schedule } from "effect"
import { execute } from "./rows.ts"
import { explainSqlError, isDeadlock, isSqlError } from "./sql-errors.ts"

export type InTransaction = <A, E, R>(
  work: Effect.Effect<A, E, R>,
) => Effect.Effect<A, Exclude<E, SqlError> | DatabaseError, R>

// A connection that is lost during commit or rollback comes out as a defect.
const recoverSqlError = (defect: unknown) =>
  Option.map(Option.liftPredicate(defect, isSqlError), Effect.fail)

const wasDeadlocked = (error: unknown) => isSqlError(error) && isDeadlock(error)

// Postgres ends a deadlock by rolling one side back, which can then simply run again.
const runAgain = <A, E, R>(attempt: Effect.Effect<A, E, R>) =>
  attempt.pipe(
    Effect.retry({ times: 2, schedule: Schedule.exponential("100 millis"), while: wasDeadlocked }),
    Effect.delay("50 millis"),
  )

/** Yields the combinator that makes all the statements of an effect commit together or not at all. */
export const transactions: Effect.Effect<InTransaction, never, SqlClient.SqlClient> = Effect.map(
  SqlClient.SqlClient,
  (sql) =>
    <A, E, R>(work: Effect.Effect<A, E, R>) => {
      const attempt = Effect.catchSomeDefect(sql.withTransaction(work), recoverSqlError)
      return attempt.pipe(
        // A schedule is costly to set up, so the usual case goes without one.
        Effect.catchIf(wasDeadlocked, () => runAgain(attempt)),
        Effect.catchIf(isSqlError, explainSqlError),
      )
    },
)

/** Outside a transaction a statement is one by itself, and so it too runs again after a deadlock. */
export const retriedAfterDeadlock = <A>(
  statement: Effect.Effect<A, SqlError>,
): Effect.Effect<A, SqlError> =>
  Effect.catchIf(statement, wasDeadlocked, (deadlock) =>
    Effect.flatMap(
      Effect.serviceOption(SqlClient.TransactionConnection),
      Option.match({ onNone: () => runAgain(statement), onSome: () => Effect.fail(deadlock) }),
    ),
  )

/** Like `transactions`, but those of the same name take turns, across all servers. */
export const exclusiveTransactions = (
  name: string,
): Effect.Effect<InTransaction, never, SqlClient.SqlClient> =>
  Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const inTransaction = yield* transactions
    const awaitTurn = execute(sql`select pg_advisory_xact_lock(hashtext(${name}))`)
    return (work) => inTransaction(Effect.zipRight(awaitTurn, work))
  })
