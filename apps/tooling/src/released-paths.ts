import { FileSystem } from "@effect/platform"
import { Array, Boolean, Effect, Record } from "effect"
import { join } from "node:path"
import { isWithin, specifiersIn, targetOf } from "./feature-folders.ts"
import { readFiles } from "./files.ts"
import { workspacesIn } from "./workspaces.ts"

/** The first line of a file that only stands in for a module that has moved or gone. */
export const releasedMark = "// Kept for code that an earlier release scaffolded."

type Code = Record<string, string>

// A specifier that names a package leaves out the extension.
const importsOf = (code: Code) =>
  new Set(
    Record.toEntries(code)
      .flatMap(([path, text]) => specifiersIn(text).map((specifier) => targetOf(path, specifier)))
      .flatMap((target) => [target, `${target}.ts`]),
  )

const unreached = (candidates: Code, importers: Code): Array<string> => {
  const imported = importsOf(importers)
  const [rest, reached] = Record.partition(candidates, (_, path) => imported.has(path))
  return Boolean.match(Record.isEmptyRecord(reached), {
    onTrue: () => Record.keys(rest),
    onFalse: () => unreached(rest, reached),
  })
}

/** The released paths, by whether any code outside `ignored` needs them, also through each other. */
export const releasedPathsIn = Effect.fnUntraced(function* (
  root: string,
  ignored: ReadonlyArray<string> = [],
) {
  const fs = yield* FileSystem.FileSystem
  const sources = (yield* workspacesIn(root)).map((workspace) => `${workspace}/src`)
  const present = yield* Effect.filter(sources, (source) => fs.exists(join(root, source)))
  const code = Record.filter(
    yield* readFiles(root, ...present),
    (_, path) => !isWithin(path, ignored),
  )
  const [current, released] = Record.partition(code, (text) => text.startsWith(releasedMark))
  const unused = unreached(released, current)
  return { unused, used: Array.difference(Record.keys(released), unused) }
})
