import { Reactivity } from "@effect/experimental"
import { SqlClient, Statement } from "@effect/sql"
import { PgClient } from "@effect/sql-pg"
import { Effect, Layer, String } from "effect"
import type { Pool } from "pg"
import { makePoolShares } from "./pool-share.ts"
import { releasedOnFailure } from "./released-on-failure.ts"

// Each name of each statement and each row passes through one of these, and there are few names.
const remembering = (rename: (name: string) => string) => {
  const known = new Map<string, string>()
  const learn = (name: string) => {
    known.set(name, rename(name))
    return rename(name)
  }
  return (name: string) => known.get(name) ?? learn(name)
}

const toColumn = remembering(String.camelToSnake)
const toField = remembering(String.snakeToCamel)

const makeClient = Effect.fnUntraced(function* (poolSize: number) {
  const { reserve } = yield* PgClient.PgClient
  const borrow = Effect.zipRight(makePoolShares(poolSize), reserve)
  return yield* SqlClient.make({
    acquirer: borrow,
    // The library leaves a transaction's scope open when it gets no connection.
    transactionAcquirer: releasedOnFailure(borrow),
    compiler: PgClient.makeCompiler(toColumn, false),
    transformRows: Statement.defaultTransforms(toField, false).array,
    spanAttributes: [["db.system.name", "postgresql"]],
  })
})

/**
 * Columns are `snake_case` in SQL and `camelCase` in rows. Every statement and transaction of the
 * `SqlClient` counts against its member's share of the pool.
 */
export const ClientLive = (pool: Pool) =>
  Layer.effect(SqlClient.SqlClient, makeClient(pool.options.max)).pipe(
    Layer.provide(Reactivity.layer),
    Layer.provideMerge(
      PgClient.layerFromPool({
        acquire: Effect.succeed(pool),
        transformQueryNames: toColumn,
        transformResultNames: toField,
        transformJson: false,
      }),
    ),
  )
