import { Array, Effect } from "effect"
import { git, gitLines } from "../git.ts"
import { releasedPathsIn } from "../released-paths.ts"
import { outputOf } from "../run.ts"
import { PullUnfinishedError } from "./errors.ts"

const lockfile = "pnpm-lock.yaml"

const conflictsIn = (root: string) => gitLines(root, "diff", "--name-only", "--diff-filter=U")

/** Merges a commit three ways, with its parent as the ancestor. That needs no history in common. */
export const merge = Effect.fnUntraced(function* (root: string, base: string, commit: string) {
  yield* git(base, "update-ref", "refs/pulled", commit)
  yield* git(root, "fetch", "--no-tags", base, "refs/pulled")
  // A file of the fork's stays where it is, also when the base has moved all its neighbours.
  yield* git(root, "-c", "merge.directoryRenames=false", "cherry-pick", "--no-commit", commit).pipe(
    Effect.catchTag("CommandFailedError", (error) =>
      Effect.filterOrFail(conflictsIn(root), Array.isNonEmptyArray, () => error),
    ),
  )
  // The install that follows adds the fork's own packages again.
  const conflicts = yield* conflictsIn(root)
  yield* Effect.when(git(root, "checkout", commit, "--", lockfile), () =>
    conflicts.includes(lockfile),
  )
})

/** Gives those that stay. */
export const dropUnusedReleasedPaths = Effect.fnUntraced(function* (root: string) {
  const { unused, used } = yield* releasedPathsIn(root)
  const dropped = Array.difference(unused, yield* conflictsIn(root))
  yield* Effect.when(git(root, "rm", "--force", "--", ...dropped), () => dropped.length > 0)
  return used
})

const howToGoOn = `Mend that, then run: pnpm install --no-frozen-lockfile, git add --all, git commit
To give up: git reset --hard`

/** Regenerates the lockfile and commits, unless something is left for the user to mend. */
export const finish = Effect.fnUntraced(function* (root: string, news: string) {
  const unfinished = (problem: string) =>
    new PullUnfinishedError({ message: [news, problem, howToGoOn].join("\n") })
  const install = outputOf(
    ["pnpm", "install", "--no-frozen-lockfile", "--config.confirmModulesPurge=false"],
    { cwd: root },
  ).pipe(Effect.andThen(git(root, "add", lockfile)))

  yield* Array.match(yield* conflictsIn(root), {
    // A manifest may be among them, and then nothing can be installed yet.
    onNonEmpty: (paths) =>
      Effect.andThen(
        Effect.ignore(install),
        unfinished(["Both you and the base changed these, which conflict:", ...paths].join("\n  ")),
      ),
    onEmpty: () =>
      install.pipe(
        Effect.andThen(git(root, "commit", "--no-edit")),
        Effect.catchTag("CommandFailedError", ({ message }) => unfinished(message)),
      ),
  })
})
