import { Effect, Layer } from "effect"
import { ImportHandlersLive } from "./import-handlers.ts"
import { imports } from "./migrations/20261224204711-imports.ts"
import { dropExpiredRows, launchStranded } from "./running/import-jobs.ts"
import { ImportRepo } from "./running/import-repo.ts"
import { ImportWorkflowLive } from "./running/import-workflow.ts"
import { LeftoverRepo } from "./running/leftover-repo.ts"

export const importPart = {
  migrations: { "20261224204711_imports": imports },
  // The workflow is registered before anything can start it.
  layer: Layer.mergeAll(ImportHandlersLive, ImportRepo.Default, LeftoverRepo.Default).pipe(
    Layer.provide(ImportWorkflowLive),
  ),
  jobs: [launchStranded, dropExpiredRows],
  demo: Effect.void,
}
