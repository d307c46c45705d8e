import { Effect, Record } from "effect"
import { join } from "node:path"
import { format, resolveConfig } from "prettier"
import { writeFiles } from "../files.ts"
import { clashesOf } from "./clashes.ts"
import { generate } from "./generate.ts"
import { parseName } from "./names.ts"
import { NameTakenError } from "./scaffold-errors.ts"

const formatted = Effect.fnUntraced(function* (filepath: string, text: string) {
  const options = yield* Effect.promise(() => resolveConfig(filepath))
  return yield* Effect.promise(() => format(text, { ...options, filepath }))
})

/** Adds a feature, and gives the paths that it wrote. Nothing is written until all else has worked. */
export const scaffold = Effect.fnUntraced(function* (root: string, name: string) {
  const names = yield* parseName(name)
  yield* Effect.filterOrFail(
    clashesOf(root, names),
    (clashes) => clashes.length === 0,
    ([clash = ""]) =>
      new NameTakenError({
        message: `A feature can't be named "${names.label}": ${clash}. Choose another name, or add a word.`,
      }),
  )
  const drafts = yield* generate(root, names)
  const files = yield* Effect.all(
    Record.map(drafts, (text, path) => formatted(join(root, path), text)),
  )
  yield* Effect.uninterruptible(writeFiles(root, files))
  return Record.keys(files).toSorted()
})
