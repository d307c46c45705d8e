import { DateTime, Effect, Record } from "effect"
import type { Change } from "../change.ts"
import { readLists, sources, withFeature } from "../feature-folders.ts"
import { parseBlueprint } from "./blueprint.ts"
import { clashesOf } from "./clashes.ts"
import type { Field } from "./fields.ts"
import { findParent } from "./find-parent.ts"
import { generate } from "./generate.ts"
import { iconFor } from "./icons.ts"
import { withImportsAliased } from "./identifiers.ts"
import { withTidyImports } from "./imports.ts"
import { marked, unmarked } from "./marks.ts"
import { migrationNumbersIn } from "./migration-numbers.ts"
import type { Names } from "./names.ts"
import { NameTakenError } from "./scaffold-errors.ts"

const withParentFound = (root: string, feature: Names, field: Field) =>
  Effect.transposeMapOption(field.parent, (parent) =>
    Effect.if(parent.file === feature.file, {
      onTrue: () => Effect.succeed(feature),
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
export const scaffold = Effect.fnUntraced(function* (root: string, args: ReadonlyArray<string>) {
  const asked = yield* parseBlueprint(args)
  const { names } = asked
  const fields = yield* Effect.forEach(asked.fields, (field) => withParentFound(root, names, field))
  const chosen = { stamp: yield* nextStamp(root), icon: yield* iconFor(root, names) }
  const drafts = Record.map(
    yield* generate(marked({ ...asked, fields }), chosen),
    withImportsAliased,
  )
  yield* Effect.filterOrFail(
    clashesOf(root, names, drafts),
    (clashes) => clashes.length === 0,
    ([clash = ""]) =>
      new NameTakenError({ message: `A feature can't be named "${names.label}": ${clash}.` }),
  )
  const lists = Record.map(yield* readLists(root), (text) =>
    withFeature(text, `${names.entity}Feature`, `./features/${names.folder}/feature.ts`),
  )
  const files = Record.map(drafts, (text, path) => withTidyImports(unmarked(text), path))
  // The lists come last, so that a server that is watching never imports a missing file.
  return { writes: { ...files, ...lists }, removals: [] } satisfies Change
})
