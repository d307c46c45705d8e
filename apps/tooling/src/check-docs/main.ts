import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Console, Effect } from "effect"
import { CheckFailedError } from "../errors.ts"
import { inRepo } from "../paths.ts"
import { checkDocs } from "./check-docs.ts"

checkDocs(inRepo()).pipe(
  Effect.filterOrFail(
    (problems) => problems.length === 0,
    (problems) => new CheckFailedError({ message: problems.join("\n") }),
  ),
  Effect.andThen(Console.log("✓ every link leads somewhere, and every quote matches its file")),
  Effect.tapError(({ message }) => Console.error(message)),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
