import { Config, Effect, identity, Option, Redacted, type ConfigError, type Scope } from "effect"
import { Socket } from "node:net"
import { Client, Pool, TypeOverrides, types, type PoolClient } from "pg"
import { DatabaseUrl } from "./database-url.ts"

const statementTimeoutMillis = 4000

const poolSize = Config.integer("DATABASE_POOL_SIZE").pipe(
  Config.validate({ message: "Expected 2 or more", validation: (size) => size >= 2 }),
  Config.withDefault(10),
)

// By default `pg` makes a local-time `Date` of these, which can move a day. Schemas parse the text.
const datesAsText = new TypeOverrides()
datesAsText.setTypeParser(types.builtins.DATE, identity)
datesAsText.setTypeParser(types.builtins.TIMESTAMPTZ, identity)

const socketOf = (client: PoolClient) =>
  Option.liftPredicate(client, (client) => client instanceof Client).pipe(
    Option.map(({ connection }) => connection.stream),
    Option.filter((stream) => stream instanceof Socket),
    Option.getOrUndefined,
  )

/**
 * A frozen or cut-off Postgres can't time a statement out, so a borrowed connection that falls
 * silent is dropped. `query_timeout` would put it back in the pool, perhaps mid-transaction.
 */
const dropSilentConnections = (pool: Pool) =>
  pool
    .on("connect", (client) => socketOf(client)?.on("timeout", () => socketOf(client)?.destroy()))
    .on("acquire", (client) => socketOf(client)?.setTimeout(statementTimeoutMillis + 500))
    .on("release", (_, client) => socketOf(client)?.setTimeout(0))

export const makePool: Effect.Effect<Pool, ConfigError.ConfigError, DatabaseUrl | Scope.Scope> =
  Effect.gen(function* () {
    const pool = new Pool({
      connectionString: Redacted.value(yield* DatabaseUrl),
      max: yield* poolSize,
      connectionTimeoutMillis: statementTimeoutMillis,
      statement_timeout: statementTimeoutMillis,
      options: "-c DateStyle=ISO -c TimeZone=UTC",
      types: datesAsText,
    })

    // The pool replaces an idle connection that breaks, but the unheard event would end the process.
    pool.on("error", identity)

    yield* Effect.addFinalizer(() =>
      Effect.promise(() => pool.end()).pipe(Effect.interruptible, Effect.timeoutOption("1 second")),
    )
    return dropSilentConnections(pool)
  })
