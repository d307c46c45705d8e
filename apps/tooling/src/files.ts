import { FileSystem } from "@effect/platform"
import { Array, Effect, Option, Record } from "effect"
import { dirname, join, posix, sep } from "node:path"

/** A file's text. A folder has none, nor has a path that leads nowhere. */
export const textAt = Effect.fnUntraced(function* (path: string) {
  const fs = yield* FileSystem.FileSystem
  return yield* fs.readFileString(path).pipe(
    Effect.asSome,
    Effect.catchTag("SystemError", () => Effect.succeed(Option.none<string>())),
  )
})

/** The text of every file in these folders, by its path from `root`. */
export const readFiles = Effect.fnUntraced(function* (root: string, ...folders: Array<string>) {
  const fs = yield* FileSystem.FileSystem
  const paths = yield* Effect.forEach(folders, (folder) =>
    fs
      .readDirectory(join(root, folder), { recursive: true })
      .pipe(Effect.map(Array.map((name) => posix.join(folder, ...name.split(sep))))),
  )
  const reads = Record.fromIterableWith(paths.flat(), (path) => [path, textAt(join(root, path))])
  return Record.getSomes(yield* Effect.all(reads, { concurrency: 16 }))
})

export const writeFiles = Effect.fnUntraced(function* (
  root: string,
  files: Record<string, string>,
) {
  const fs = yield* FileSystem.FileSystem
  yield* Effect.forEach(Record.toEntries(files), ([path, text]) =>
    fs
      .makeDirectory(dirname(join(root, path)), { recursive: true })
      .pipe(Effect.andThen(fs.writeFileString(join(root, path), text))),
  )
})
