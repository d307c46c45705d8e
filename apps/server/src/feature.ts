import type { Effect, Layer } from "effect"
import type { Migrations } from "./database/migrations/migration.ts"

/** What a feature adds to the server. `features.ts` lists one for each. */
export interface Feature {
  readonly migrations: Migrations
  /** Its handlers and background work, and the services that `demo` uses. */
  readonly layer: Layer.Layer<never, unknown, unknown>
  /** Fills a new database in demo mode, as an admin. */
  readonly demo: Effect.Effect<unknown, unknown, unknown>
}
