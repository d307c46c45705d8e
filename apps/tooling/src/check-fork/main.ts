import { NodeContext, NodeRuntime } from "@effect/platform-node"
import { Effect } from "effect"
import { type Copy, makeCopy } from "../check-scaffold/copy.ts"
import { checkFeatures, scaffoldAll, trialFeatures } from "../check-scaffold/features.ts"
import { asNobody, git } from "../git.ts"
import { expectNoExample } from "./leftovers.ts"
import { followTutorial } from "./tutorial.ts"

const shelfLife = [
  "author name:text:unique born:date:optional",
  "book title:text authorId:ref=author price:money format:choice=Paper,Audio blurb:longtext:optional",
].map((line) => line.split(" "))

// Forms know nothing of the app, and the tests in `testing/` run servers that coverage can't see.
const coverageOfBase = [
  ...["--project=@app/domain", "--project=@app/server", "--exclude=src/testing/**"],
  ...["--coverage", "--coverage.include={packages/domain,apps/server}/src/**/*.ts"],
]

const commit = Effect.fnUntraced(function* ({ root: cwd }: Copy) {
  yield* git(cwd, "init")
  yield* git(cwd, "add", "--all")
  yield* git(cwd, ...asNobody, "commit", "--no-verify", "--message=Copy")
})

/** The fork that follows refuses unless the undo has left nothing behind. */
const referToPerson = Effect.fnUntraced(function* (copy: Copy) {
  yield* copy.pnpm("scaffold", "trial-visit", "personId:ref=person")
  yield* copy.pnpm("typecheck")
  yield* copy.pnpm("test", "trial-visit-constraints")
  yield* copy.pnpm("scaffold", "--undo", "trial-visit")
})

/** With no feature yet, the base has only its own tests to use and to cover it. */
const fork = Effect.fnUntraced(function* (copy: Copy) {
  yield* copy.pnpm("fork", "Shelf Life")
  yield* expectNoExample(copy.root)
  yield* copy.pnpm("install", "--frozen-lockfile", "--offline")
  yield* copy.pnpm("check:docs")
  yield* copy.pnpm("check:unused")
  yield* copy.pnpm("typecheck")
  yield* copy.pnpm("test", ...coverageOfBase)
  // The rest of the base's pages are the same with and without features.
  yield* copy.pnpm("test:e2e", "own-server.spec.ts", "staff.spec.ts")
})

// What a fork leaves as it was, such as the lint of the base, isn't checked again on the copy.
Effect.gen(function* () {
  const copy = yield* makeCopy
  yield* commit(copy)
  yield* referToPerson(copy)
  yield* fork(copy)
  const features = yield* scaffoldAll(copy, [...shelfLife, ...trialFeatures])
  yield* followTutorial(copy.root)
  yield* checkFeatures(copy, features)
}).pipe(Effect.scoped, Effect.provide(NodeContext.layer), NodeRuntime.runMain)
