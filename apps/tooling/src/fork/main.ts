import { FileSystem } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Config, Console, Effect } from "effect"
import { resolve } from "node:path"
import { parseArgs } from "node:util"
import { BadArgumentError } from "../command.ts"
import { writeRecord } from "../fork-record.ts"
import { requireCommitted } from "../git.ts"
import { inRepo } from "../paths.ts"
import { run } from "../run.ts"
import { fork, rename, versionOfBase } from "./fork.ts"
import { parseProductName } from "./product.ts"

const root = inRepo()

const parsedArguments = Effect.try({
  try: () =>
    parseArgs({
      args: process.argv.slice(2).filter((it) => it !== "--"),
      options: { "keep-example": { type: "boolean" } },
      allowPositionals: true,
    }),
  catch: () =>
    new BadArgumentError({ message: 'Usage: pnpm fork "<Product name>" [--keep-example]' }),
})

const install = (network: string) =>
  run(["pnpm", "install", "--no-frozen-lockfile", "--reporter=silent", network], { cwd: root })

// Packages are only taken away, so the lockfile can usually be mended without the registry.
const mendLockfile = install("--offline").pipe(
  Effect.catchTag("CommandFailedError", () => install("--prefer-offline")),
  Effect.catchTag("CommandFailedError", () =>
    Console.error("The lockfile still lists the example's packages. Run: pnpm install"),
  ),
)

const adviseOnData = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const data = yield* Config.nonEmptyString("DATA_DIR").pipe(Config.withDefault(".data"))
  yield* Console.log(
    `The database in ${data} is untouched. It has the example's tables, so the app won't start on it: stop the app, then move ${data} out of the project or delete it.`,
  ).pipe(Effect.whenEffect(fs.exists(resolve(root, data))))
})

const forkAs = Effect.fnUntraced(function* (name: string) {
  yield* fork(root, name)
  yield* mendLockfile
  yield* Console.log(`This is now ${name}, and the example is gone.`)
  yield* adviseOnData
  yield* Console.log("Add a feature, as in: pnpm scaffold author name:text born:date:optional")
})

Effect.gen(function* () {
  const { positionals, values } = yield* parsedArguments
  const name = yield* parseProductName(positionals.join(" "))
  yield* requireCommitted(root)
  const commit = yield* versionOfBase(root)
  const flags = Object.keys(values).map((flag) => `--${flag}`)
  yield* Effect.if(flags.includes("--keep-example"), {
    onTrue: () => Effect.andThen(rename(root, name), Console.log(`This is now ${name}.`)),
    onFalse: () => forkAs(name),
  })
  yield* writeRecord(root, { commit, arguments: [name, ...flags] })
}).pipe(
  Effect.tapError(({ message }) => Console.error(message)),
  Effect.tapDefect(Effect.logError),
  Effect.provide(NodeContext.layer),
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
