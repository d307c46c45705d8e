import { Effect, Layer, Schedule } from "effect"
import { ImportRepo } from "./import-repo.ts"
import { launch } from "./import-workflow.ts"
import { RejectionRepo } from "./rejection-repo.ts"

// A server can die after it stores an upload, and before it starts the workflow.
const launchStranded = Effect.flatMap(ImportRepo.listRunning(), Effect.forEach(launch))

const dropExpiredRejections = Effect.repeat(RejectionRepo.removeExpired(), {
  while: (imports) => imports.length > 0,
})

export const ImportUpkeepLive = Effect.all([launchStranded, dropExpiredRejections]).pipe(
  Effect.retry(Schedule.spaced("10 seconds")),
  Effect.repeat(Schedule.spaced("1 minute")),
  Effect.interruptible,
  Effect.forkScoped,
  Layer.scopedDiscard,
  Layer.provide([ImportRepo.Default, RejectionRepo.Default]),
)
