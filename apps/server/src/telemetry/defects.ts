import { ServerFaultError } from "@app/domain/calls/fault-errors"
import { Cause, Effect, Random } from "effect"

const newReference = Effect.map(Random.nextIntBetween(2 ** 36, 2 ** 40), (n) => n.toString(16))

/** Logs a defect, and gives the error to show in its place. The two share only a reference. */
export const reportDefect = (defect: unknown): Effect.Effect<ServerFaultError> =>
  newReference.pipe(
    Effect.tap((reference) =>
      Effect.logError("Defect", Cause.die(defect)).pipe(Effect.annotateLogs({ reference })),
    ),
    Effect.map((reference) => new ServerFaultError({ reference })),
  )
