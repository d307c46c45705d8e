import { Cause, Effect, Layer, Schedule, type Scope } from "effect"
import { ImportRepo } from "./import-repo.ts"
import { launch } from "./import-workflow.ts"
import { LeftoverRepo } from "./leftover-repo.ts"

// A server can die after it stores an upload, and before it starts the workflow.
const launchStranded = Effect.flatMap(ImportRepo.listRunning(), Effect.forEach(launch))

const dropExpiredRows = Effect.repeat(LeftoverRepo.removeExpired(), {
  while: (imports) => imports.length > 0,
})

/** Whatever goes wrong, a defect too, is logged, and stops neither this chore nor another. */
export const everyMinute = <A, E, R>(
  chore: Effect.Effect<A, E, R>,
): Effect.Effect<void, never, R | Scope.Scope> =>
  Effect.sandbox(chore).pipe(
    Effect.tapError((cause) => Effect.logWarning("The imports' upkeep will try again", cause)),
    Effect.retry({ schedule: Schedule.spaced("10 seconds"), until: Cause.isInterruptedOnly }),
    Effect.repeat(Schedule.spaced("1 minute")),
    Effect.interruptible,
    Effect.forkScoped,
    Effect.asVoid,
  )

export const ImportUpkeepLive = Effect.all([
  everyMinute(launchStranded),
  everyMinute(dropExpiredRows),
]).pipe(Layer.scopedDiscard, Layer.provide([ImportRepo.Default, LeftoverRepo.Default]))
