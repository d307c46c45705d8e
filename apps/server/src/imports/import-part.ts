import { Effect, Layer } from "effect"
import { ImportHandlersLive } from "./import-handlers.ts"
import { imports } from "./migrations/20261224204711-imports.ts"
import { dropExpiredRows, launchStranded } from "./running/import-jobs.ts"
import { CsvImportRepo } from "./running/import-repo.ts"
import { ImportWorkflowLive } from "./running/import-workflow.ts"
import { CsvLeftoverRepo } from "./running/leftover-repo.ts"

// The workflow is registered before anything can start it.
const ImportsLive = Layer.mergeAll(
  ImportHandlersLive,
  CsvImportRepo.Default,
  CsvLeftoverRepo.Default,
).pipe(Layer.provide(ImportWorkflowLive))

export const importPart = {
  migrations: { "20261224204711_imports": imports },
  layer: ImportsLive,
  jobs: [launchStranded, dropExpiredRows],
  demo: Effect.void,
}
