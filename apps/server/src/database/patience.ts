import { SqlError } from "@effect/sql"
import { DatabaseTimeoutError } from "@app/domain/calls/fault-errors"
import { Cause, Effect, Exit, Layer, Match, Schedule } from "effect"
import { releasedOnFailure } from "./released-on-failure.ts"
import { isSlow } from "./sql-errors.ts"

const comesOfSlowness: (fault: unknown) => boolean = Match.type<unknown>().pipe(
  Match.when(Match.instanceOfUnsafe(DatabaseTimeoutError), () => true),
  Match.when(Match.instanceOfUnsafe(SqlError.SqlError), isSlow),
  Match.when({ cause: Match.defined }, ({ cause }) => comesOfSlowness(cause)),
  Match.orElse(() => false),
)

// The cluster's storage turns its faults into defects.
const wasSlow = (cause: Cause.Cause<unknown>) =>
  [...Cause.failures(cause), ...Cause.defects(cause)].some(comesOfSlowness)

const ranOutOfTime = (exit: Exit.Exit<unknown, unknown>) =>
  Exit.isFailure(exit) && wasSlow(exit.cause)

const waiting = Effect.logWarning("The database is slow to answer, and the start is waiting for it")

const forFiveMinutes = Schedule.upTo(Schedule.spaced("1 second"), "5 minutes")

/** Tries a step of the start again while it fails for lack of time. Any other fault ends it. */
export const patiently = <A, E, R>(step: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  Effect.exit(step).pipe(
    Effect.tap((exit) => Effect.when(waiting, () => ranOutOfTime(exit))),
    Effect.repeat(
      Schedule.recurWhile<Exit.Exit<A, E>>(ranOutOfTime).pipe(Schedule.zipLeft(forFiveMinutes)),
    ),
    Effect.flatten,
  )

/** The same for a layer. What a failed attempt had built is released before the next. */
export const patientLayer = <A, E, R>(layer: Layer.Layer<A, E, R>): Layer.Layer<A, E, R> =>
  Layer.build(layer).pipe(releasedOnFailure, patiently, Layer.scopedContext)

/** Says so in the log when a step that has no time limit, such as a migration, takes long. */
export const announcedIfLong = <A, E, R>(step: Effect.Effect<A, E, R>): Effect.Effect<A, E, R> =>
  waiting.pipe(
    Effect.delay("5 seconds"),
    Effect.interruptible,
    Effect.forkScoped,
    Effect.zipRight(step),
    Effect.scoped,
  )
