import { Config, Effect, identity, Match, Option, pipe, type ConfigError, type Scope } from "effect"
import { constVoid } from "effect/Function"
import { Socket } from "node:net"
import { Client, TypeOverrides, types, type ClientBase, type DatabaseError, type Pool } from "pg"
import { openPool, prepareSession } from "./connection.ts"
import { DatabaseUrl } from "./database-url.ts"
import { readOnlyCode } from "./sql-errors.ts"

const statementTimeoutMillis = 4000

const poolSize = Config.integer("DATABASE_POOL_SIZE").pipe(
  Config.validate({ message: "Expected 2 or more", validation: (size) => size >= 2 }),
  Config.withDefault(10),
)

// By default `pg` makes a local-time `Date` of these, which can move a day. Schemas parse the text.
const datesAsText = new TypeOverrides()
datesAsText.setTypeParser(types.builtins.DATE, identity)
datesAsText.setTypeParser(types.builtins.TIMESTAMPTZ, identity)

const asClient = (client: ClientBase) =>
  Option.getOrUndefined(Option.liftPredicate(client, (it) => it instanceof Client))

const socketOf = (client: ClientBase) =>
  Option.getOrUndefined(
    Option.liftPredicate(asClient(client)?.connection.stream, (it) => it instanceof Socket),
  )

/**
 * A frozen or cut-off Postgres can't time a statement out, so a borrowed connection that falls
 * silent is dropped. `query_timeout` would put it back in the pool, perhaps mid-transaction.
 */
const expectAnswers = (client: ClientBase) =>
  socketOf(client)?.setTimeout(statementTimeoutMillis + 500)

const onConnect = (client: ClientBase) => {
  expectAnswers(client)?.on("timeout", () =>
    socketOf(client)?.destroy(new Error("Postgres fell silent, and the timeout has passed")),
  )
  return prepareSession(client, statementTimeoutMillis)
}

const dropSilentConnections = (pool: Pool) =>
  pool.on("acquire", expectAnswers).on("release", (_, client) => socketOf(client)?.setTimeout(0))

/** Calls back whenever Postgres answers one of the pool's connections with this error. */
export const onErrorCode = (
  pool: Pool,
  code: string,
  note: (client: ClientBase) => unknown,
): Pool =>
  pool.on("connect", (client) =>
    asClient(client)?.connection.prependListener(
      "errorMessage",
      Match.type<DatabaseError>().pipe(
        Match.when({ code }, () => note(client)),
        Match.orElse(constVoid),
      ),
    ),
  )

/** A connection can stay read-only for good, as after a failover, while a new one could write. */
const dropReadOnlyConnections = (pool: Pool) => {
  const spent = new WeakMap<ClientBase, Client | undefined>()
  onErrorCode(pool, readOnlyCode, (client) => spent.set(client, asClient(client)))
  return pool.on("release", (_, client) => void spent.get(client)?.end())
}

export const makePool: Effect.Effect<Pool, ConfigError.ConfigError, DatabaseUrl | Scope.Scope> =
  Effect.gen(function* () {
    const pool = yield* openPool(yield* DatabaseUrl, {
      max: yield* poolSize,
      connectionTimeoutMillis: statementTimeoutMillis,
      types: datesAsText,
      onConnect,
    })
    return pipe(pool, dropSilentConnections, dropReadOnlyConnections)
  })
