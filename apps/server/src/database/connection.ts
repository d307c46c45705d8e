import { Reactivity } from "@effect/experimental"
import { PgClient } from "@effect/sql-pg"
import { Effect, identity, Redacted, type Scope } from "effect"
import { Pool, type ClientBase, type PoolConfig } from "pg"

/**
 * Settings that the code relies on, whatever the URL, the role or the database says. They are set
 * by a statement, as PgBouncer refuses them at start-up. Hosts often keep extensions in a schema of
 * their own, so each such schema joins the end of the search path. Compiling a statement takes
 * longer than running a search, whose estimated cost is high, so that is off.
 */
export const prepareSession = (client: ClientBase, timeoutMillis: number): Promise<unknown> =>
  client.query(`
    set statement_timeout = ${timeoutMillis};
    set DateStyle = ISO;
    set TimeZone = UTC;
    set jit = off;
    set standard_conforming_strings = on;
    set default_transaction_isolation = 'read committed';
    select set_config('search_path', concat_ws(', ',
      nullif(current_setting('search_path'), ''), string_agg(distinct extnamespace::regnamespace::text, ', ')
    ), false)
    from pg_extension join pg_namespace on pg_namespace.oid = extnamespace
    where nspname <> all (current_schemas(true))`)

// The pool waits for the hook's promise, which its published type doesn't say.
type Options = Omit<PoolConfig, "onConnect"> & { onConnect: (client: ClientBase) => unknown }

export const openPool = (
  url: Redacted.Redacted,
  options: Options,
): Effect.Effect<Pool, never, Scope.Scope> =>
  Effect.acquireRelease(
    // The pool replaces an idle connection that breaks, but the unheard event would end the process.
    Effect.sync(() =>
      new Pool({ ...options, connectionString: Redacted.value(url) }).on("error", identity),
    ),
    (pool) =>
      Effect.promise(() => pool.end()).pipe(Effect.interruptible, Effect.timeoutOption("1 second")),
  )

/** One connection with no time limit, for upkeep. It holds its locks until the scope closes. */
export const soleConnection = Effect.fnUntraced(function* (url: Redacted.Redacted) {
  const acquire = openPool(url, {
    max: 1,
    idleTimeoutMillis: 0,
    connectionTimeoutMillis: 10_000,
    onConnect: (client) => prepareSession(client, 0),
  })
  const sql = yield* PgClient.fromPool({ acquire }).pipe(
    Effect.provideServiceEffect(Reactivity.Reactivity, Reactivity.make),
  )
  yield* sql`select`
  return sql
})
