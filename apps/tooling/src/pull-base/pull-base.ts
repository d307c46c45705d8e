import { FileSystem } from "@effect/platform"
import { Array, Effect, identity, Option } from "effect"
import { join } from "node:path"
import { type ForkRecord, recordFile, writeRecord } from "../fork-record.ts"
import { git, gitLines, isRepository, requireCommitted } from "../git.ts"
import { PullRefusedError } from "./errors.ts"
import { forked } from "./forked.ts"
import { dropUnusedReleasedPaths, finish, merge } from "./merge.ts"
import { newsBetween } from "./news.ts"
import { commitAt, versionOfFork } from "./versions.ts"

interface Source {
  readonly repository: string
  readonly ref: string
  /** Where a repository's relative path starts. */
  readonly cwd: string
}

/** A clone that lasts until the scope closes. It is made bare so that it has every branch. */
const cloneOf = Effect.fnUntraced(function* ({ repository, cwd }: Source) {
  const fs = yield* FileSystem.FileSystem
  const base = yield* fs.makeTempDirectoryScoped()
  yield* git(cwd, "clone", "--bare", "--quiet", "--", repository, join(base, ".git"))
  yield* git(base, "config", "core.bare", "false")
  return base
})

const pullBetween = Effect.fnUntraced(function* (
  root: string,
  record: ForkRecord,
  { base, from, to }: Record<"base" | "from" | "to", string>,
) {
  const ours = new Set(yield* gitLines(root, "ls-files"))
  const earlier = yield* forked(base, {
    commit: from,
    record,
    parents: [],
    keeps: (path) => ours.has(path),
  })
  // Which released paths the fork needs is known only after the merge.
  const later = yield* forked(base, { commit: to, record, parents: [earlier], keeps: () => true })
  const changes = yield* newsBetween(base, earlier, later)

  yield* merge(root, base, later)
  yield* writeRecord(root, { ...record, commit: Option.some(to) })
  yield* git(root, "add", recordFile)
  const released = yield* Effect.unless(dropUnusedReleasedPaths(root), () =>
    record.arguments.includes("--keep-example"),
  )
  const advice = released.pipe(
    Option.filter(Array.isNonEmptyArray),
    Option.as("Your code uses deprecated paths, which lint reports: see docs/pulling-the-base.md."),
  )
  const news = [changes, ...Option.toArray(advice)].join("\n")
  yield* finish(root, news)
  return `${news}\nMerged and committed the base at ${to.slice(0, 7)}.`
})

/** Forks the fork's version and a later one, merges the difference, and gives a report of it. */
export const pullBase = Effect.fnUntraced(function* (
  root: string,
  record: ForkRecord,
  source: Source,
) {
  yield* Effect.filterOrFail(
    isRepository(root),
    identity,
    () =>
      new PullRefusedError({ message: "Git does the merge, so commit this fork to Git first." }),
  )
  yield* requireCommitted(root)
  const base = yield* cloneOf(source)
  const to = yield* commitAt(base, source.ref)
  const from = yield* versionOfFork(root, record.commit, { base, commit: to })
  return yield* Effect.if(from === to, {
    onTrue: () => Effect.succeed(`This fork already has the base at ${to.slice(0, 7)}.`),
    onFalse: () => pullBetween(root, record, { base, from, to }),
  })
}, Effect.scoped)
