import { FileSystem } from "@effect/platform"
import { Array, Effect, Option } from "effect"
import { join } from "node:path"
import { textAt } from "./files.ts"

/** The folder of each app and package. */
export const workspacesIn = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const folders = yield* Effect.forEach(["apps", "packages"], (group) =>
    fs.readDirectory(join(root, group)).pipe(Effect.map(Array.map((name) => `${group}/${name}`))),
  )
  return yield* Effect.filter(
    folders.flat().filter((folder) => !folder.includes("/.")),
    (folder) => Effect.map(textAt(join(root, folder, "package.json")), Option.isSome),
  )
})
