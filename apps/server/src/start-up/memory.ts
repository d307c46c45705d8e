import { Effect, Layer } from "effect"
import { setFlagsFromString } from "node:v8"

/**
 * On a large machine V8 lets garbage grow to several times the live heap before it collects, and
 * resident memory follows. This has it collect once the heap has grown by a fifth.
 */
export const SmallHeapLive = Layer.effectDiscard(
  Effect.sync(() => setFlagsFromString("--heap-growing-percent=20")),
)
