import { FileSystem } from "@effect/platform"
import { Console, Effect, identity, Option } from "effect"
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
  yield* Console.log(`Forking the base at ${from.slice(0, 7)} and at ${to.slice(0, 7)}...`)
  const ours = new Set(yield* gitLines(root, "ls-files"))
  const earlier = yield* forked(base, {
    commit: from,
    record,
    parents: [],
    keeps: (path) => ours.has(path),
  })
  // Which released paths the fork needs is known only after the merge.
  const later = yield* forked(base, { commit: to, record, parents: [earlier], keeps: () => true })
  const news = yield* newsBetween(base, earlier, later)

  yield* merge(root, base, later)
  yield* writeRecord(root, { ...record, commit: Option.some(to) })
  yield* git(root, "add", recordFile)
  yield* Console.log(news)
  yield* Effect.unless(dropUnusedReleasedPaths(root), () =>
    record.arguments.includes("--keep-example"),
  )
  yield* finish(root)
  yield* Console.log(`Merged and committed the base at ${to.slice(0, 7)}.`)
})

/** Forks the version that the fork has and a later one, and merges the difference into the fork. */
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
  yield* Effect.if(from === to, {
    onTrue: () => Console.log(`This fork already has the base at ${to.slice(0, 7)}.`),
    onFalse: () => pullBetween(root, record, { base, from, to }),
  })
}, Effect.scoped)
