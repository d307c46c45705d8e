import { Effect, type Scope } from "effect"

// The listeners stay for good. Ctrl-C reaches a script twice, from the terminal and from the
// package manager, and the second signal must not cut the shutdown short.
const stopSignal = Effect.async((resume) => {
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
    process.on(signal, () => resume(Effect.void))
  }
})

/** Starts something, and keeps it up until the process is told to stop. */
export const untilStopped = <A, E, R>(
  start: Effect.Effect<A, E, R>,
): Effect.Effect<void, E, Exclude<R, Scope.Scope>> =>
  stopSignal.pipe(
    Effect.raceFirst(Effect.andThen(start, Effect.never)),
    Effect.scoped,
    Effect.tapDefect(Effect.logFatal),
  )
