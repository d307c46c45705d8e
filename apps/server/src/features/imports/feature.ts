import { Effect, Layer } from "effect"
import type { Feature } from "../../feature.ts"
import { ImportHandlersLive } from "./import-handlers.ts"
import { ImportUpkeepLive } from "./import-upkeep.ts"
import { ImportWorkflowLive } from "./import-workflow.ts"
import { imports } from "./migrations/0006-imports.ts"
import { importLayouts } from "./migrations/20261223060000-import-layouts.ts"

// The workflow is registered before anything can start it.
const ImportsLive = Layer.provide(
  Layer.merge(ImportHandlersLive, ImportUpkeepLive),
  ImportWorkflowLive,
)

export const importFeature = {
  migrations: { "0006_imports": imports, "20261223060000_import_layouts": importLayouts },
  layer: ImportsLive,
  demo: Effect.void,
} satisfies Feature
