import { Context, Effect, Layer } from "effect"

/** Opens when the server starts to shut down. Streams wait on it, as they never end by themselves. */
export class Closing extends Context.Tag("Closing")<Closing, Effect.Latch>() {}

export const ClosingLive = Layer.effect(Closing, Effect.makeLatch())
