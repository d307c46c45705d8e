import { Effect } from "effect"
import { type ForkRecord, recordFile } from "../fork-record.ts"
import { asNobody, git, gitLines } from "../git.ts"
import { releasedMark } from "../released-paths.ts"
import { outputOf } from "../run.ts"

/** A fork's own from its first day. With neither version holding them, no merge touches them. */
const neverMerged = ["README.md", recordFile]

/** Runs a version's own `pnpm fork`, in the clone `base`. */
const runFork = Effect.fnUntraced(function* (base: string, commit: string, record: ForkRecord) {
  const pnpm = (...words: Array<string>) => outputOf(["pnpm", ...words], { cwd: base })
  yield* git(base, "checkout", "--force", "--detach", commit)
  yield* git(base, "clean", "--force", "-d")
  yield* pnpm(
    "install",
    "--frozen-lockfile",
    "--prefer-offline",
    "--config.confirmModulesPurge=false",
  )
  yield* pnpm("fork", ...record.arguments)
})

/** The released paths that the fork has just left out, other than the example's. */
const droppedPaths = (base: string) =>
  gitLines(
    base,
    ...["diff", "--name-only", "--diff-filter=D", `-G^${releasedMark}`],
    ...["--", "*.ts", "*.tsx", ":!*/src/features/*"],
  )

/** A commit of what `pnpm fork` makes of a version, with the released paths that `keeps` wants. */
export const forked = Effect.fnUntraced(function* (
  base: string,
  version: {
    readonly commit: string
    readonly record: ForkRecord
    readonly parents: ReadonlyArray<string>
    readonly keeps: (path: string) => boolean
  },
) {
  yield* runFork(base, version.commit, version.record)
  const kept = (yield* droppedPaths(base)).filter(version.keeps)
  yield* Effect.when(git(base, "restore", "--", ...kept), () => kept.length > 0)

  yield* git(base, "add", "--all")
  yield* git(base, "rm", "--cached", "--force", "--ignore-unmatch", "--", ...neverMerged)
  return yield* git(
    base,
    ...[...asNobody, "commit-tree", yield* git(base, "write-tree")],
    ...version.parents.flatMap((parent) => ["-p", parent]),
    ...["-m", `Pull the base at ${version.commit.slice(0, 7)}`],
  )
})
