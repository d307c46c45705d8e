import { FileSystem } from "@effect/platform"
import { Effect, Option, Record } from "effect"
import { join } from "node:path"
import { applyChange } from "../change.ts"
import { CheckFailedError } from "../errors.ts"
import { foldersOf, sources } from "../feature-folders.ts"
import { readFiles, textAt } from "../files.ts"
import { migrationNumbersIn } from "../scaffold/migration-numbers.ts"

const without = (sign: "+" | "-", hunk: string) =>
  hunk
    .split("\n")
    .filter((line) => !line.startsWith(sign))
    .map((line) => line.slice(1))
    .join("\n")

const applyPatch = Effect.fnUntraced(function* (root: string, path: string, patch: string) {
  const text = yield* Effect.reduce(
    patch.split("\n@@\n"),
    Option.getOrElse(yield* textAt(join(root, path)), () => ""),
    (text, hunk) =>
      Effect.liftPredicate(
        text,
        () => text.includes(without("+", hunk)),
        () => new CheckFailedError({ message: `The tutorial's patch doesn't fit ${path}.` }),
      ).pipe(Effect.as(text.replace(without("+", hunk), () => without("-", hunk)))),
  )
  yield* applyChange(root, { writes: { [path]: text }, removals: [] })
})

const renaming = /Replace `(\w+)` with `(\w+)`, and `(\w+)` with `(\w+)`, in each `features\/(\S+)`/

const rename = Effect.fnUntraced(function* (root: string, page: string) {
  const [, name = "", newName = "", label = "", newLabel = "", folder = ""] =
    yield* Effect.fromNullable(renaming.exec(page))
  const files = yield* readFiles(root, ...foldersOf(folder))
  const writes = Record.map(
    Record.filter(files, (_, path) => !path.includes("/migrations/")),
    (text) => text.replaceAll(name, newName).replaceAll(label, newLabel),
  )
  yield* applyChange(root, { writes, removals: [] })
})

/** Makes each edit that the tutorial shows, as its reader would. */
export const followTutorial = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const now = Math.max(...(yield* migrationNumbersIn(root, sources.server))) + 1
  const page = yield* fs.readFileString(join(root, "docs/tutorial.md"))
  yield* rename(root, page)
  const steps = page.replaceAll("NOW", String(now)).matchAll(/`(\S+)`:\n\n```patch\n([^]*?)\n```/g)
  yield* Effect.forEach(steps, ([, path = "", patch = ""]) => applyPatch(root, path, patch))
})
