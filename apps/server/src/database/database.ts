import { PgClient } from "@effect/sql-pg"
import { Effect, Layer, String } from "effect"
import { migrate } from "./migrate.ts"
import type { Migrations } from "./migrations/migration.ts"
import { makePool } from "./pool.ts"

/** A client for a migrated database. Columns are `snake_case` in SQL and `camelCase` in rows. */
export const DatabaseLive = (migrations: Migrations) =>
  Layer.unwrapScoped(
    Effect.gen(function* () {
      const pool = yield* makePool
      yield* migrate(migrations)
      return PgClient.layerFromPool({
        acquire: Effect.succeed(pool),
        transformQueryNames: String.camelToSnake,
        transformResultNames: String.snakeToCamel,
        transformJson: false,
      })
    }),
  )
