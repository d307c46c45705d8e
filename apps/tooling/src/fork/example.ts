import { FileSystem } from "@effect/platform"
import { Effect, Record } from "effect"
import { join } from "node:path"
import type { Change } from "../change.ts"
import { foldersOf, readLists, requireUnused, withoutFeature } from "../feature-folders.ts"
import { releasedPathsIn } from "../released-paths.ts"
import { prunedCatalog, prunedManifests, withoutKeys } from "./manifests.ts"
import { strippedPages } from "./passages.ts"

const features = ["persons", "service-accounts", "imports", "requests", "request-notes"]

const exampleFiles = [
  ...features.flatMap(foldersOf),
  "apps/bench",
  "apps/tooling/src/check-fork",
  "apps/tooling/src/check-released",
  "apps/tooling/src/fork",
  "docs/example",
  "docs/forking.md",
  // An old build would still serve the example.
  "apps/server/dist",
  "apps/web/dist",
  "dist",
]

const scripts = ["bench", "fork", "check:fork", "check:released"]

/** The settings that name what is removed. */
const edits: Record<string, (text: string) => string> = {
  ".ci/run": (text) =>
    text.replace("check:fork", "check:scaffold").replace("  check:released\n", ""),
  "eslint.config.ts": (text) =>
    text
      .replace("{bench,tooling}", "tooling")
      .replace(/\n( *\/\/.*\n)* *exempt\(\s*\["apps\/bench\/[^]*?\),\n/g, ""),
  "packages/eslint-plugin/src/examples/exemptions.ts": (text) =>
    text.replace(/.*(apps\/bench|releasedPath).*\n/g, ""),
  "tsconfig.projects.json": (text) => text.replace(/.*apps\/bench.*\n/, ""),
  "knip.config.ts": (text) => text.replace(/^ {4}"apps\/bench": \{[^]*?\n {4}\},\n/m, ""),
}

/** Takes out the example, and this command with it. Features that were added since then stay. */
export const withoutExample = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  const read = (path: string) => fs.readFileString(join(root, path))
  yield* requireUnused(root, features)
  const removals = [...exampleFiles, ...(yield* releasedPathsIn(root, exampleFiles)).unused]

  const pages = yield* strippedPages(root, removals)
  const lists = Record.map(yield* readLists(root), (text) => features.reduce(withoutFeature, text))
  const settings = yield* Effect.all(
    Record.map(edits, (edit, path) => Effect.map(read(path), edit)),
  )
  const manifests = {
    ...(yield* prunedManifests(root, removals)),
    "package.json": yield* withoutKeys(yield* read("package.json"), scripts),
  }
  const catalog = prunedCatalog(yield* read("pnpm-workspace.yaml"), Record.values(manifests))
  const writes = { ...pages, ...lists, ...settings, ...manifests, "pnpm-workspace.yaml": catalog }
  return { writes, removals } satisfies Change
})
