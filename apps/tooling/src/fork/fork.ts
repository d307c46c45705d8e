import { Command, FileSystem, HttpApiSchema } from "@effect/platform"
import { Effect, Schema, Stream } from "effect"
import { join } from "node:path"
import { applyChange } from "../change.ts"
import { withoutExample } from "./example.ts"
import { productFile, renamed, retitled } from "./product.ts"

class UncommittedChangesError extends Schema.TaggedError<UncommittedChangesError>()(
  "UncommittedChangesError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

const refuse = (message: string) => () => new UncommittedChangesError({ message })

const gitStatus = (root: string) =>
  Command.make("git", "status", "--porcelain", "--untracked-files=normal").pipe(
    Command.workingDirectory(root),
    Command.stderr("inherit"),
    Command.start,
    Effect.flatMap(({ stdout, exitCode }) =>
      Effect.all({ changes: Stream.mkString(Stream.decodeText(stdout)), exitCode }),
    ),
    Effect.scoped,
  )

/** Git is the way back from a fork. A download has no repository, and nothing that could be lost. */
export const requireCommitted = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  yield* gitStatus(root).pipe(
    Effect.filterOrFail(
      ({ exitCode }) => exitCode === 0,
      refuse("Git can't tell whether there are uncommitted changes, so nothing was changed."),
    ),
    Effect.filterOrFail(
      ({ changes }) => changes === "",
      refuse("There are uncommitted changes: commit or stash them first."),
    ),
    Effect.whenEffect(fs.exists(join(root, ".git"))),
  )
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
