import { Effect } from "effect"
import type { Job } from "../../jobs/job.ts"
import { ImportRepo } from "./import-repo.ts"
import { launch } from "./import-workflow.ts"
import { LeftoverRepo } from "./leftover-repo.ts"

// A server can die after it stores an upload, and before it starts the workflow.
export const launchStranded = {
  name: "Start stranded imports",
  schedule: "* * * * *",
  run: Effect.flatMap(ImportRepo.listRunning(), Effect.forEach(launch)),
} satisfies Job

export const dropExpiredRows = {
  name: "Drop old rejected and skipped rows",
  schedule: "20 * * * *",
  run: Effect.repeat(LeftoverRepo.removeExpired(), { while: (imports) => imports.length > 0 }),
} satisfies Job
