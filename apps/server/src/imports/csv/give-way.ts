import { Effect } from "effect"

/** Lets the server answer other calls. `Effect.yieldNow` doesn't reach Node's event loop. */
export const giveWay: Effect.Effect<void> = Effect.async((resume) => {
  setImmediate(() => {
    resume(Effect.void)
  })
})
