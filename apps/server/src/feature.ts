import type { Effect, Layer } from "effect"
import type { Migrations } from "./database/migrations/migration.ts"
import type { Csv } from "./imports/importer.ts"
import type { Job } from "./jobs/job.ts"
import type { TableRule } from "./records/visibility.ts"

/** What a feature adds to the server. `features.ts` lists one for each. */
export interface Feature {
  readonly migrations: Migrations
  /** Its tables of records, whose rules the history, references and live updates follow too. */
  readonly tables?: ReadonlyArray<TableRule>
  /** Its handlers and background work, and the services that `jobs`, `csv` and `demo` use. */
  readonly layer: Layer.Layer<never, unknown, unknown>
  readonly jobs?: ReadonlyArray<Job>
  /** How its records are imported and exported. */
  readonly csv?: Effect.Effect<Csv, unknown, unknown>
  /** Fills a new database in demo mode, as an admin. */
  readonly demo: Effect.Effect<unknown, unknown, unknown>
}
