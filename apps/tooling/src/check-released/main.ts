import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Effect, Record } from "effect"
import { join } from "node:path"
import { applyChange } from "../change.ts"
import { makeCopy } from "../check-scaffold/copy.ts"
import { readLists, withFeature } from "../feature-folders.ts"
import { run } from "../run.ts"

// The patch holds what release 2's scaffold wrote, and is never edited. A cabinet can be in another,
// a binder has a cabinet and a field of each type, and a callout refers to a person.
const names = ["cabinet", "binder", "callout"]

const addFeatures = Effect.fnUntraced(function* (root: string) {
  yield* run(["git", "apply", join(import.meta.dirname, "release-2.patch")], { cwd: root })
  const listed = (text: string, name: string) =>
    withFeature(text, `${name}Feature`, `./features/${name}s/feature.ts`)
  const writes = Record.map(yield* readLists(root), (text) => names.reduce(listed, text))
  yield* applyChange(root, { writes, removals: [] })
})

Effect.gen(function* () {
  const copy = yield* makeCopy
  const folders = names.map((name) => `/features/${name}s/`)
  yield* addFeatures(copy.root)
  yield* copy.pnpm("typecheck")
  yield* copy.pnpm("test", "app-rpcs.test.ts", "access.test.ts", ...folders)
  yield* copy.pnpm("test:e2e", ...folders)
}).pipe(Effect.scoped, Effect.provide(NodeContext.layer), NodeRuntime.runMain)
