import { PgClient } from "@effect/sql-pg"
import { Effect, Layer, String } from "effect"
import { DatabaseUrl } from "./database-url.ts"
import { DiskSpaceLive } from "./disk-space.ts"
import { migrate } from "./migrate.ts"
import type { Migrations } from "./migrations/migration.ts"
import { announcedIfLong } from "./patience.ts"
import { makePool } from "./pool.ts"
import { ensureOwnSessions } from "./pooler.ts"

// Each name of each statement and each row passes through one of these, and there are few names.
const remembering = (rename: (name: string) => string) => {
  const known = new Map<string, string>()
  const learn = (name: string) => {
    known.set(name, rename(name))
    return rename(name)
  }
  return (name: string) => known.get(name) ?? learn(name)
}

/** A client for a migrated database. Columns are `snake_case` in SQL and `camelCase` in rows. */
export const DatabaseLive = (migrations: Migrations) =>
  Layer.unwrapScoped(
    Effect.gen(function* () {
      const pool = yield* makePool
      yield* ensureOwnSessions(yield* DatabaseUrl).pipe(
        Effect.zipRight(migrate(migrations)),
        announcedIfLong,
      )
      const ClientLive = PgClient.layerFromPool({
        acquire: Effect.succeed(pool),
        transformQueryNames: remembering(String.camelToSnake),
        transformResultNames: remembering(String.snakeToCamel),
        transformJson: false,
      })
      return Layer.provideMerge(DiskSpaceLive(pool), ClientLive)
    }),
  )
