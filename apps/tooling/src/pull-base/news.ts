import { Array, Effect } from "effect"
import { git, gitLines } from "../git.ts"

// By name alone, since one that has only moved won't run again.
const migrationsAt = (repository: string, commit: string) =>
  gitLines(repository, "ls-tree", "-r", "--name-only", commit).pipe(
    Effect.map(Array.flatMapNullable((path) => /\/migrations\/(\d+-[^/.]+)\.ts$/.exec(path)?.[1])),
  )

/** The names in the first column of the manual's tables. */
const settingsAt = (repository: string, commit: string) =>
  git(repository, "show", `${commit}:docs/operations.md`).pipe(
    Effect.map((page) => page.match(/(?<=^\|[^|\n]*`)[A-Z][A-Z_\d]{3,}(?=`)/gm) ?? []),
  )

const listed = (heading: string, names: ReadonlyArray<string>) =>
  Array.match(names, {
    onEmpty: () => `${heading}: none`,
    onNonEmpty: () => [`${heading}:`, ...names.toSorted()].join("\n  "),
  })

/** What an operator must know before deploying the later of two commits. */
export const newsBetween = Effect.fnUntraced(function* (
  repository: string,
  earlier: string,
  later: string,
) {
  const added = (namesAt: typeof migrationsAt) =>
    Effect.zipWith(namesAt(repository, later), namesAt(repository, earlier), (after, before) =>
      Array.difference(Array.dedupe(after), before),
    )
  return [
    listed("New migrations, which the next start runs", yield* added(migrationsAt)),
    listed("New settings, which docs/operations.md describes", yield* added(settingsAt)),
  ].join("\n")
})
