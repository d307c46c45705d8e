import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Boolean, Console, Effect, Record } from "effect"
import { applyChange, type Change } from "../change.ts"
import { inRepo } from "../paths.ts"
import { parseScaffoldArguments } from "./arguments.ts"
import { scaffold } from "./scaffold.ts"
import { undo } from "./undo.ts"

const root = inRepo()

const carryOut = (change: Change, verb: { done: string; planned: string }, isDry: boolean) => {
  const heading = Boolean.match(isDry, { onTrue: () => verb.planned, onFalse: () => verb.done })
  const paths = [...change.removals, ...Record.keys(change.writes).toSorted()]
  return applyChange(root, change).pipe(
    Effect.unless(() => isDry),
    Effect.andThen(Console.log([heading, ...paths].join("\n  "))),
  )
}

const add = (args: ReadonlyArray<string>, isDry: boolean) =>
  Effect.flatMap(scaffold(root, args), (change) =>
    carryOut(change, { done: "Added or changed:", planned: "Would add or change:" }, isDry),
  )

const remove = Effect.fnUntraced(function* (words: ReadonlyArray<string>, isDry: boolean) {
  const { change, dropCommand } = yield* undo(root, words.join(" "))
  yield* carryOut(
    change,
    { done: "Removed or changed:", planned: "Would remove or change:" },
    isDry,
  )
  yield* Console.log(
    `\nWhere its migration has run, the app won't start until you drop its table and records:\n${dropCommand}`,
  )
})

Effect.gen(function* () {
  const args = process.argv.slice(2)
  const { words, isDry, isUndo } = yield* parseScaffoldArguments(args)
  yield* Effect.if(isUndo, { onTrue: () => remove(words, isDry), onFalse: () => add(args, isDry) })
}).pipe(
  Effect.tapError(({ message }) => Console.error(message)),
  Effect.tapDefect(Effect.logError),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
