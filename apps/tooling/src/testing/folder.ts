import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { writeFiles } from "../files.ts"

/** A temporary folder that holds these files. */
export const folderWith = Effect.fnUntraced(function* (files: Record<string, string>) {
  const fs = yield* FileSystem.FileSystem
  return yield* Effect.tap(fs.makeTempDirectoryScoped(), (root) => writeFiles(root, files))
})
