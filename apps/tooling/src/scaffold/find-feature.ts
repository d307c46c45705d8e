import { FileSystem } from "@effect/platform"
import { Array, Effect, Option } from "effect"
import { basename, dirname } from "node:path"
import { formsOf } from "./names.ts"

/** The feature that has this file in its folder. Only the folder tells which plural it goes by. */
export const findFeature = Effect.fnUntraced(function* (
  source: string,
  label: string,
  ending: string,
) {
  const fs = yield* FileSystem.FileSystem
  const paths = yield* fs.readDirectory(source, { recursive: true })
  const name = formsOf(label).file + ending
  return Option.map(
    Array.findFirst(paths, (path) => path.startsWith("features") && basename(path) === name),
    (path) => formsOf(label, basename(dirname(path))),
  )
})
