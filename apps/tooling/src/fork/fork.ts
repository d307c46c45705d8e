import { FileSystem } from "@effect/platform"
import { Effect, Option } from "effect"
import { join } from "node:path"
import { applyChange } from "../change.ts"
import { readRecord } from "../fork-record.ts"
import { git } from "../git.ts"
import { withoutExample } from "./example.ts"
import { productFile, renamed, retitled } from "./product.ts"

/** The version of the base. A fork that kept the example has noted it, and has gone on since. */
export const versionOfBase = Effect.fnUntraced(function* (root: string) {
  return yield* Option.match(yield* readRecord(root), {
    onSome: ({ commit }) => Effect.succeed(commit),
    onNone: () => Effect.option(git(root, "rev-parse", "--verify", "HEAD")),
  })
})

const renaming = Effect.fnUntraced(function* (root: string, name: string, readme: string) {
  const fs = yield* FileSystem.FileSystem
  return {
    [productFile]: renamed(yield* fs.readFileString(join(root, productFile)), name),
    "README.md": retitled(yield* fs.readFileString(readme), name),
  }
})

export const rename = Effect.fnUntraced(function* (root: string, name: string) {
  const writes = yield* renaming(root, name, join(root, "README.md"))
  yield* applyChange(root, { writes, removals: [] })
})

export const fork = Effect.fnUntraced(function* (root: string, name: string) {
  const fs = yield* FileSystem.FileSystem
  const { writes, removals } = yield* withoutExample(root)
  const named = yield* renaming(root, name, join(import.meta.dirname, "readme.md"))
  const logo = {
    "apps/web/src/ui/logo.svg": yield* fs.readFileString(join(import.meta.dirname, "logo.svg")),
  }
  yield* applyChange(root, { writes: { ...writes, ...named, ...logo }, removals })
})
