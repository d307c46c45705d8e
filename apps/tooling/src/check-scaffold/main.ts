import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Effect } from "effect"
import { makeCopy } from "./copy.ts"
import { checkFeatures, scaffoldAll, trialFeatures } from "./features.ts"

Effect.gen(function* () {
  const copy = yield* makeCopy
  yield* checkFeatures(copy, yield* scaffoldAll(copy, trialFeatures))
}).pipe(Effect.scoped, Effect.provide(NodeContext.layer), NodeRuntime.runMain)
