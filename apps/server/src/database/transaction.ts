import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { SqlClient } from "@effect/sql"
import type { SqlError } from "@effect/sql/SqlError"
import { Effect, Option, Schedule } from "effect"
import { execute } from "./rows.ts"
import { explainSqlError, isDeadlock, isSqlError } from "./sql-errors.ts"

export type InTransaction = <A, E, R>(
  work: Effect.Effect<A, E, R>,
) => Effect.Effect<A, Exclude<E, SqlError> | DatabaseError, R>

/** Yields the combinator that makes all the statements of an effect commit together or not at all. */
export const transactions: Effect.Effect<InTransaction, never, SqlClient.SqlClient> = Effect.map(
  SqlClient.SqlClient,
  (sql) =>
    <A, E, R>(work: Effect.Effect<A, E, R>) =>
      sql.withTransaction(work).pipe(
        // A connection that is lost during commit or rollback comes out as a defect.
        Effect.catchSomeDefect((defect) =>
          Option.map(Option.liftPredicate(defect, isSqlError), Effect.fail),
        ),
        // Postgres ends a deadlock by rolling one side back, which can then simply run again.
        Effect.retry({
          times: 3,
          schedule: Schedule.exponential("50 millis"),
          while: (error) => isSqlError(error) && isDeadlock(error),
        }),
        Effect.catchIf(isSqlError, explainSqlError),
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
