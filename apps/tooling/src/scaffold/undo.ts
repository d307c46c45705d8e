import { FileSystem } from "@effect/platform"
import { Effect, Record } from "effect"
import { join } from "node:path"
import type { Change } from "../change.ts"
import { foldersOf, readLists, requireUnused, sources, withoutFeature } from "../feature-folders.ts"
import { migrationNumbersIn } from "./migration-numbers.ts"
import { parseName } from "./names.ts"
import { NoSuchFeatureError } from "./scaffold-errors.ts"

/** The change that removes a feature, and the command that takes it out of a database. */
export const undo = Effect.fnUntraced(function* (root: string, name: string) {
  const fs = yield* FileSystem.FileSystem
  const { folder, file, table } = yield* parseName(name)
  const onServer = `${sources.server}/features/${folder}`
  yield* Effect.filterOrFail(
    fs.exists(join(root, onServer)),
    (exists) => exists,
    () => new NoSuchFeatureError({ message: `There is no feature "${file}" to undo.` }),
  )
  yield* requireUnused(root, [folder])

  const writes = Record.map(yield* readLists(root), (text) => withoutFeature(text, folder))
  const migrations = yield* migrationNumbersIn(root, onServer)
  return {
    change: { writes, removals: foldersOf(folder) } satisfies Change,
    dropCommand: ["pnpm drop-table", table, ...migrations].join(" "),
  }
})
