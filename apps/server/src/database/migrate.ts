import { Migrator, SqlClient, type SqlError } from "@effect/sql"
import { Effect, Schema } from "effect"
import { soleConnection } from "./connection.ts"
import { DatabaseUrl } from "./database-url.ts"
import { Applied, planMigrations, titleOf, type Step } from "./migration-plan.ts"
import type { Migrations } from "./migrations/migration.ts"

/** The table of `@effect/sql`'s migrator, with room for a time as a number, and for a checksum. */
const openLedger = Effect.gen(function* () {
  const sql = yield* SqlClient.SqlClient
  yield* sql`
    create table if not exists effect_sql_migrations (
      migration_id bigint primary key,
      created_at timestamptz not null default now(),
      name text not null
    );
    alter table effect_sql_migrations
      alter migration_id type bigint, add column if not exists checksum text`
  const rows = yield* sql`select migration_id as id, name, checksum from effect_sql_migrations`
  return yield* Effect.orDie(Schema.decodeUnknown(Schema.Array(Applied))(rows))
})

const enter = Effect.fnUntraced(function* ({ id, name, migration }: Step) {
  const sql = yield* SqlClient.SqlClient
  yield* sql`
    insert into effect_sql_migrations (migration_id, name, checksum)
    values (${id}, ${name}, ${migration.checksum ?? null})
    on conflict (migration_id) do update set checksum = excluded.checksum
    where effect_sql_migrations.checksum is null`
})

const apply = (step: Step) =>
  Effect.catchTag(step.migration, "SqlError", (cause) => {
    const message = `The migration ${titleOf(step)} failed`
    return new Migrator.MigrationError({ reason: "failed", message, cause })
  })

const bringUpToDate = Effect.fnUntraced(function* (migrations: Migrations) {
  const { done, pending } = yield* planMigrations(migrations, yield* openLedger)
  yield* Effect.forEach(pending, apply)
  yield* Effect.forEach([...done, ...pending], enter)
  yield* Effect.logDebug("The database is up to date").pipe(
    Effect.annotateLogs({ applied: pending.map(titleOf) }),
  )
})

/**
 * Applies all that the database lacks, or nothing. It runs on a connection of its own, which has
 * no time limit, and holds a lock until it closes so that two servers take turns.
 */
export const migrate = (
  migrations: Migrations,
): Effect.Effect<void, SqlError.SqlError | Migrator.MigrationError, DatabaseUrl> =>
  Effect.gen(function* () {
    const sql = yield* soleConnection(yield* DatabaseUrl)
    yield* sql`select pg_advisory_lock(hashtext('migrations'))`
    yield* bringUpToDate(migrations).pipe(
      sql.withTransaction,
      Effect.provideService(SqlClient.SqlClient, sql),
    )
  }).pipe(Effect.scoped)
