import { FileSystem, HttpApiSchema } from "@effect/platform"
import { Effect, Schema, String } from "effect"
import { join } from "node:path"
import { outputOf } from "./run.ts"

class UncommittedChangesError extends Schema.TaggedError<UncommittedChangesError>()(
  "UncommittedChangesError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

/** Settings for a commit that no user will keep, on a machine where Git may know no name. */
export const asNobody: ReadonlyArray<string> = [
  ...["-c", "user.name=Tooling", "-c", "user.email=tooling@example.com"],
  ...["-c", "commit.gpgsign=false"],
]

export const git = (cwd: string, ...args: ReadonlyArray<string>): ReturnType<typeof outputOf> =>
  outputOf(["git", "-c", "core.quotePath=false", ...args], { cwd })

export const gitLines = Effect.fnUntraced(function* (cwd: string, ...args: Array<string>) {
  const output = yield* git(cwd, ...args)
  return output.split("\n").filter(String.isNonEmpty)
})

export const isRepository = Effect.fnUntraced(function* (root: string) {
  const fs = yield* FileSystem.FileSystem
  return yield* fs.exists(join(root, ".git"))
})

/** Git is the way back. A download has no repository, and nothing that could be lost. */
export const requireCommitted = Effect.fnUntraced(function* (root: string) {
  yield* git(root, "status", "--porcelain", "--untracked-files=normal").pipe(
    Effect.filterOrFail(
      String.isEmpty,
      () =>
        new UncommittedChangesError({
          message: "There are uncommitted changes: commit or stash them first.",
        }),
    ),
    Effect.whenEffect(isRepository(root)),
  )
})
