import { FileSystem } from "@effect/platform"
import { Effect, Record } from "effect"
import { dirname, join } from "node:path"

/** A temporary folder that holds these files. */
export const folderWith = Effect.fnUntraced(function* (files: Record<string, string>) {
  const fs = yield* FileSystem.FileSystem
  const root = yield* fs.makeTempDirectoryScoped()
  yield* Effect.forEach(Record.toEntries(files), ([path, text]) =>
    fs
      .makeDirectory(dirname(join(root, path)), { recursive: true })
      .pipe(Effect.andThen(fs.writeFileString(join(root, path), text))),
  )
  return root
})
