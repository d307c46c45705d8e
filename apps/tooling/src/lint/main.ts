import { FileSystem } from "@effect/platform"
import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Array, Effect } from "effect"
import { inRepo } from "../paths.ts"
import { run } from "../run.ts"

const eslint = (args: ReadonlyArray<string>) =>
  run(
    [process.execPath, inRepo("node_modules/eslint/bin/eslint.js"), "--max-warnings=0", ...args],
    {
      cwd: inRepo(),
    },
  )

const parents = ["packages", "apps"]

// One process would hold every package's types at once, which is more than Node's heap has room for.
const lintEachPackage = Effect.fnUntraced(function* (options: ReadonlyArray<string>) {
  const fs = yield* FileSystem.FileSystem
  const folders = yield* Effect.forEach(parents, (parent) =>
    Effect.map(
      fs.readDirectory(inRepo(parent)),
      Array.map((name) => `${parent}/${name}`),
    ),
  )
  const packages = yield* Effect.filter(folders.flat(), (it) =>
    fs.exists(inRepo(it, "package.json")),
  )
  const theRest = [".", ...packages.map((folder) => `--ignore-pattern=${folder}/`)]
  yield* Effect.validateAll([...packages.map((folder) => [folder]), theRest], (paths) =>
    eslint([...options, ...paths]),
  )
})

const args = process.argv.slice(2)

Effect.if(
  args.every((word) => word.startsWith("-")),
  {
    onTrue: () => lintEachPackage(args),
    onFalse: () => eslint(args),
  },
).pipe(
  Effect.provide(NodeContext.layer),
  // ESLint has said what is wrong.
  NodeRuntime.runMain({ disableErrorReporting: true }),
)
