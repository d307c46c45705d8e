import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect } from "effect"
import { inRepo } from "../paths.ts"
import { scaffold } from "./scaffold.ts"

scaffold(inRepo(), process.argv.slice(2).join(" ")).pipe(
  Effect.tap((paths) => Console.log(["Added or changed:", ...paths].join("\n  "))),
  Effect.tapError(({ message }) => Console.error(message)),
  Effect.tapDefect(Effect.logError),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
