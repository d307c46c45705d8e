import { Command, FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { cp } from "node:fs/promises"
import { basename, join } from "node:path"

const root = join(import.meta.dirname, "../../../..")

const leftOut = ["node_modules", "dist", "coverage", ".data", ".git"]

/** The server as it is after `pnpm scaffold` with each of these, built in a copy. */
export const buildScaffolded = Effect.fnUntraced(function* (...features: ReadonlyArray<string>) {
  const copy = yield* Effect.flatMap(FileSystem.FileSystem, (fs) => fs.makeTempDirectoryScoped())
  const pnpm = (words: string) =>
    Command.make("pnpm", ...words.split(" ")).pipe(
      Command.workingDirectory(copy),
      Command.stderr("inherit"),
      Command.exitCode,
      Effect.filterOrDieMessage((code) => code === 0, `pnpm ${words} failed`),
    )
  const filter = (path: string) => !leftOut.includes(basename(path))

  yield* Effect.promise(() => cp(root, copy, { recursive: true, filter }))
  yield* pnpm("install --frozen-lockfile --prefer-offline --reporter=silent")
  yield* Effect.forEach(features, (feature) => pnpm(`scaffold ${feature}`))
  yield* pnpm("--filter @app/server build")
  return join(copy, "apps/server/dist/main.js")
})
