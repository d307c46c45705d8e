import { Effect, Layer } from "effect"
import { ClientLive } from "./client.ts"
import { DatabaseUrl } from "./database-url.ts"
import { DiskSpaceLive } from "./disk-space.ts"
import { migrate } from "./migrate.ts"
import type { Migrations } from "./migrations/migration.ts"
import { announcedIfLong } from "./patience.ts"
import { makePool } from "./pool.ts"
import { ensureOwnSessions } from "./pooler.ts"

/** A client for a migrated database. */
export const DatabaseLive = (migrations: Migrations) =>
  Layer.unwrapScoped(
    Effect.gen(function* () {
      const pool = yield* makePool
      yield* ensureOwnSessions(yield* DatabaseUrl).pipe(
        Effect.zipRight(migrate(migrations)),
        announcedIfLong,
      )
      return Layer.provideMerge(DiskSpaceLive(pool), ClientLive(pool))
    }),
  )
