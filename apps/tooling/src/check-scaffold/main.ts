import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Effect } from "effect"
import { makeCopy } from "./copy.ts"
import { checkFeatures, trialFeatures } from "./features.ts"

makeCopy.pipe(
  Effect.flatMap((copy) => checkFeatures(copy, trialFeatures)),
  Effect.scoped,
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain,
)
