import { FileSystem } from "@effect/platform"
import { Array, Boolean, DateTime, Effect, Either, Record } from "effect"
import { join } from "node:path"
import type { Change } from "../change.ts"
import { readLists, sources, withFeature } from "../feature-folders.ts"
import { clashesOf } from "./clashes.ts"
import { parseFields } from "./fields.ts"
import { generate } from "./generate.ts"
import { withTidyImports } from "./imports.ts"
import { migrationNumbersIn } from "./migration-numbers.ts"
import { type Names, parseName } from "./names.ts"
import { NameTakenError, NoSuchFeatureError } from "./scaffold-errors.ts"

/** A name may be several words, unless fields follow it. */
const parseRequest = (words: ReadonlyArray<string>) => {
  const [name, specs] = Boolean.match(words.join().includes(":"), {
    onTrue: () => [words.slice(0, 1), words.slice(1)],
    onFalse: () => [words, []],
  })
  return Either.Do.pipe(
    Either.bind("names", () => parseName(name.join(" "))),
    Either.bind("fields", ({ names }) => parseFields(names, specs)),
  )
}

/** A feature can be referred to if it has a kind, as each scaffolded one does. */
const requireParent = Effect.fnUntraced(function* (root: string, { folder, file }: Names) {
  const fs = yield* FileSystem.FileSystem
  const message = `There is no feature "${file}" to refer to, so scaffold that first.`
  yield* Effect.filterOrFail(
    fs.exists(join(root, sources.web, "features", folder, `${file}-kind.ts`)),
    (exists) => exists,
    () => new NoSuchFeatureError({ message }),
  )
})

/** The time in UTC, but after every migration so far, since a table needs those it refers to. */
const nextStamp = Effect.fnUntraced(function* (root: string) {
  const now = DateTime.formatIso(yield* DateTime.now).replace(/\D/g, "")
  const earlier = yield* migrationNumbersIn(root, sources.server)
  return String(Math.max(Number(now.slice(0, 14)), ...earlier.map((number) => number + 1)))
})

/** The change that adds a feature. */
export const scaffold = Effect.fnUntraced(function* (root: string, words: ReadonlyArray<string>) {
  const { names, fields } = yield* parseRequest(words)
  const parents = Array.getSomes(fields.map(({ parent }) => parent))
  yield* Effect.forEach(
    parents.filter(({ file }) => file !== names.file),
    (parent) => requireParent(root, parent),
  )
  yield* Effect.filterOrFail(
    clashesOf(root, names, fields),
    (clashes) => clashes.length === 0,
    ([clash = ""]) =>
      new NameTakenError({ message: `A feature can't be named "${names.label}": ${clash}.` }),
  )
  const lists = Record.map(yield* readLists(root), (text) =>
    withFeature(text, `${names.entity}Feature`, `./features/${names.folder}/feature.ts`),
  )
  const drafts = yield* generate(names, fields, yield* nextStamp(root))
  const files = Record.map(drafts, withTidyImports)
  // The lists come last, so that a server that is watching never imports a missing file.
  return { writes: { ...files, ...lists }, removals: [] } satisfies Change
})
