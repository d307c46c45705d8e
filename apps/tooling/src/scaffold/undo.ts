import { Effect, Either, Record } from "effect"
import { join } from "node:path"
import type { Change } from "../change.ts"
import { foldersOf, readLists, requireUnused, sources, withoutFeature } from "../feature-folders.ts"
import { findFeature } from "./find-feature.ts"
import { migrationNumbersIn } from "./migration-numbers.ts"
import { parseLabel } from "./names.ts"
import { NoSuchFeatureError } from "./scaffold-errors.ts"

/** The change that removes a feature, and the command that takes it out of a database. */
export const undo = Effect.fnUntraced(function* (root: string, name: string) {
  const label = yield* parseLabel(name)
  const { folder, table } = yield* Either.fromOption(
    yield* findFeature(join(root, sources.domain), label, "-rpcs.ts"),
    () => new NoSuchFeatureError({ message: `There is no feature "${label}" to undo.` }),
  )
  const onServer = `${sources.server}/features/${folder}`
  yield* requireUnused(root, [folder])

  const writes = Record.map(yield* readLists(root), (text) => withoutFeature(text, folder))
  const migrations = yield* migrationNumbersIn(root, onServer)
  return {
    change: { writes, removals: foldersOf(folder) } satisfies Change,
    dropCommand: ["pnpm drop-table", table, ...migrations].join(" "),
  }
})
