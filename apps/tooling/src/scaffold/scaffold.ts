import { FileSystem } from "@effect/platform"
import { Boolean, DateTime, Effect, Either, Record } from "effect"
import { basename, dirname, join } from "node:path"
import type { Change } from "../change.ts"
import { readLists, sources, withFeature } from "../feature-folders.ts"
import { clashesOf } from "./clashes.ts"
import { type Field, parseFields } from "./fields.ts"
import { generate } from "./generate.ts"
import { withTidyImports } from "./imports.ts"
import { migrationNumbersIn } from "./migration-numbers.ts"
import { formsOf, type Names, parseName } from "./names.ts"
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

/** A feature can be referred to if it has a kind. Its folder tells which plural it goes by. */
const findParent = Effect.fnUntraced(function* (root: string, { label, file }: Names) {
  const fs = yield* FileSystem.FileSystem
  const paths = yield* fs.readDirectory(join(root, sources.web), { recursive: true })
  const kind = yield* Either.fromNullable(
    paths.find((path) => path.startsWith("features") && basename(path) === `${file}-kind.ts`),
    () =>
      new NoSuchFeatureError({
        message: `There is no feature "${file}" to refer to, so scaffold that first.`,
      }),
  )
  return formsOf(label, basename(dirname(kind)))
})

const withParentFound = (root: string, feature: Names, field: Field) =>
  Effect.transposeMapOption(field.parent, (parent) =>
    Effect.if(parent.file === feature.file, {
      onTrue: () => Effect.succeed(parent),
      onFalse: () => findParent(root, parent),
    }),
  ).pipe(Effect.map((parent): Field => ({ ...field, parent })))

/** The time in UTC, but after every migration so far, since a table needs those it refers to. */
const nextStamp = Effect.fnUntraced(function* (root: string) {
  const now = DateTime.formatIso(yield* DateTime.now).replace(/\D/g, "")
  const earlier = yield* migrationNumbersIn(root, sources.server)
  return String(Math.max(Number(now.slice(0, 14)), ...earlier.map((number) => number + 1)))
})

/** The change that adds a feature. */
export const scaffold = Effect.fnUntraced(function* (root: string, words: ReadonlyArray<string>) {
  const { names, fields: given } = yield* parseRequest(words)
  const fields = yield* Effect.forEach(given, (field) => withParentFound(root, names, field))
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
