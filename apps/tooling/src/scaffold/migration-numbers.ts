import { FileSystem } from "@effect/platform"
import { Array, Effect } from "effect"
import { join } from "node:path"

/** The numbers that the migration files under a folder are named by. */
export const migrationNumbersIn = Effect.fnUntraced(function* (root: string, folder: string) {
  const fs = yield* FileSystem.FileSystem
  const paths = yield* fs.readDirectory(join(root, folder), { recursive: true })
  const numbers = Array.flatMapNullable(paths, (path) => /migrations.(\d+)-/.exec(path)?.[1])
  return Array.dedupe(numbers.map(Number))
})
