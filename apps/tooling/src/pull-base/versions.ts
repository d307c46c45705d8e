import { Array, Effect, Either, Option, Order } from "effect"
import { recordFile } from "../fork-record.ts"
import { git, gitLines } from "../git.ts"
import { PullRefusedError } from "./errors.ts"

export const commitAt = Effect.fnUntraced(function* (base: string, ref: string) {
  return yield* git(base, "rev-parse", "--verify", "--end-of-options", `${ref}^{commit}`).pipe(
    Effect.catchTag(
      "CommandFailedError",
      () =>
        new PullRefusedError({ message: `That repository has no branch, tag or commit ${ref}.` }),
    ),
  )
})

/** A line for each file, which names its path and its content. */
const filesAt = (repository: string, commit: string) =>
  gitLines(repository, "ls-tree", "-r", commit)

const unknownStart = () =>
  new PullRefusedError({
    message: `That repository doesn't have the version that this fork began with. Give the base with its whole history, or name the "commit" in ${recordFile}.`,
  })

/**
 * The commit that shares most files with the fork. Of several it is the oldest, since merging a
 * change twice does no harm, and skipping one does.
 */
const closestCommit = Effect.fnUntraced(function* (base: string, latest: string, root: string) {
  yield* git(base, "rev-parse", "--is-shallow-repository").pipe(
    Effect.filterOrFail((isShallow) => isShallow === "false", unknownStart),
  )
  const ours = new Set(yield* filesAt(root, "HEAD"))
  const compare = (commit: string) =>
    Effect.map(filesAt(base, commit), (files) => ({
      commit,
      files: files.length,
      shared: files.filter((file) => ours.has(file)).length,
    }))
  const oldestFirst = yield* gitLines(base, "rev-list", "--reverse", latest)
  const candidates = yield* Effect.forEach(oldestFirst, compare, { concurrency: 4 })
  const [closest] = Array.sortWith(candidates, ({ shared }) => -shared, Order.number)
  // With fewer files in common, it is some other project.
  const { commit } = yield* Option.fromNullable(closest).pipe(
    Option.filter(({ shared, files }) => shared > files / 4),
    Either.fromOption(unknownStart),
  )
  return commit
})

/** The record's commit may be one of the fork's own, as when it began as a template or a download. */
export const versionOfFork = Effect.fnUntraced(function* (
  root: string,
  recorded: Option.Option<string>,
  later: { readonly base: string; readonly commit: string },
) {
  const closest = () => closestCommit(later.base, later.commit, root)
  return yield* Option.match(recorded, {
    onNone: closest,
    onSome: (commit) =>
      Effect.catchTag(
        git(later.base, "merge-base", commit, later.commit),
        "CommandFailedError",
        closest,
      ),
  })
})
