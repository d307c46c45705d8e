import { Effect, Exit, Scope } from "effect"
import { connectTo, until } from "../../../testing/observe.ts"

/** Claims an email without committing, so an import stalls halfway through the batch that has it. */
export const stallAt = Effect.fnUntraced(function* (
  database: { DATABASE_URL: string },
  email: string,
) {
  // Not the server's kind of pool, which would drop a connection that stays silent.
  const sql = yield* connectTo(database)
  const scope = yield* Effect.acquireRelease(Scope.make(), Scope.close)
  const connection = yield* Scope.extend(sql.reserve, scope)
  yield* connection.executeRaw("begin", [])
  yield* Scope.addFinalizer(scope, Effect.ignore(connection.executeRaw("rollback", [])))
  yield* connection.executeRaw(
    `insert into persons (id, name, date_of_birth, email, address)
     values (gen_random_uuid(), 'Stall', '2000-01-01', $1, '{}')`,
    [email],
  )
  return {
    reached: until(
      sql`select from pg_stat_activity where datname = current_database() and wait_event = 'transactionid'`,
      (waiting) => waiting.length > 0,
    ),
    release: Scope.close(scope, Exit.void),
  }
})
