import { Reactivity } from "@effect/experimental"
import { Migrator, SqlClient, type SqlError } from "@effect/sql"
import { PgClient } from "@effect/sql-pg"
import { Effect, Option } from "effect"
import { DatabaseUrl } from "./database-url.ts"
import { migrations } from "./migrations/migrations.ts"

/**
 * Runs on a connection of its own, which has no time limit and holds a lock until it closes.
 * The migrator's own lock comes too late: two servers would race to create its table.
 */
export const migrate: Effect.Effect<
  void,
  SqlError.SqlError | Migrator.MigrationError,
  DatabaseUrl
> = Effect.gen(function* () {
  const sql = yield* PgClient.make({ url: yield* DatabaseUrl, maxConnections: 1 })
  yield* sql`select pg_advisory_lock(hashtext('migrations'))`

  const applied = yield* Migrator.make({})({ loader: Migrator.fromRecord(migrations) }).pipe(
    Effect.provideService(SqlClient.SqlClient, sql),
    // The migrator takes a failed migration for a bug, but the database may be to blame.
    Effect.catchSomeDefect((defect) =>
      Option.liftPredicate(defect, (it) => it instanceof Migrator.MigrationError).pipe(
        Option.map(Effect.fail),
      ),
    ),
  )
  yield* Effect.logDebug("The database is up to date").pipe(
    Effect.annotateLogs({ applied: applied.length }),
  )
}).pipe(Effect.provideServiceEffect(Reactivity.Reactivity, Reactivity.make), Effect.scoped)
