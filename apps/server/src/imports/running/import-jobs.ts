import { Effect } from "effect"
import type { Job } from "../../jobs/job.ts"
import { CsvImportRepo } from "./import-repo.ts"
import { launch } from "./import-workflow.ts"
import { CsvLeftoverRepo } from "./leftover-repo.ts"

// A server can die after it stores an upload, and before it starts the workflow.
export const launchStranded = {
  name: "Start stranded imports",
  schedule: "* * * * *",
  run: Effect.flatMap(CsvImportRepo.listRunning(), Effect.forEach(launch)),
} satisfies Job

export const dropExpiredRows = {
  name: "Drop old rejected and skipped rows",
  schedule: "20 * * * *",
  run: Effect.repeat(CsvLeftoverRepo.removeExpired(), { while: (imports) => imports.length > 0 }),
} satisfies Job
