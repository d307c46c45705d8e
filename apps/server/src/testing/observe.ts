import { Reactivity } from "@effect/experimental"
import { HttpClient } from "@effect/platform"
import { PgClient } from "@effect/sql-pg"
import { Effect, Redacted } from "effect"

/** Repeats a look until it shows what is awaited. The test's time-out bounds the wait. */
export const until = <A, E, R>(
  look: Effect.Effect<A, E, R>,
  isAwaited: (seen: A) => boolean,
): Effect.Effect<A, E, R> => Effect.repeat(Effect.delay(look, "25 millis"), { until: isAwaited })

/** Waits until this many sessions of the database are waiting for a lock. */
export const untilBlocked = Effect.fnUntraced(function* (sql: PgClient.PgClient, count: number) {
  const blocked = sql`
    select from pg_locks join pg_database on pg_database.oid = database
    where datname = current_database() and not granted`
  yield* until(blocked, (waiting) => waiting.length === count)
})

export const statusOf = Effect.fnUntraced(function* (url: string) {
  return (yield* HttpClient.get(url)).status
})

/** The test's own connection, for seeing what was really stored. */
export const connectTo = Effect.fnUntraced(function* ({ DATABASE_URL }: { DATABASE_URL: string }) {
  return yield* PgClient.make({ url: Redacted.make(DATABASE_URL) }).pipe(
    Effect.provideServiceEffect(Reactivity.Reactivity, Reactivity.make),
  )
})
