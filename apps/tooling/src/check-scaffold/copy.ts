import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { cp } from "node:fs/promises"
import { basename } from "node:path"
import { readDockerfile } from "../check-package/dockerfile.ts"
import { inRepo } from "../paths.ts"
import { run } from "../run.ts"

/** A copy of this repository with its packages installed, which lasts until the scope closes. */
export const makeCopy = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const root = yield* fs.makeTempDirectoryScoped()
  const { ignored } = yield* readDockerfile
  const filter = (path: string) => !ignored.includes(basename(path))

  const pnpm = (...words: Array<string>) =>
    run(["pnpm", "--silent", ...words], { cwd: root }).pipe(
      Effect.andThen(Effect.log(`Passed: pnpm ${words.join(" ")}`)),
      Effect.withLogSpan("took"),
    )

  // Root runs Postgres as another user, who must be able to reach the packages.
  yield* fs.chmod(root, 0o755)
  yield* Effect.tryPromise(() => cp(inRepo(), root, { recursive: true, filter }))
  yield* pnpm("install", "--frozen-lockfile", "--prefer-offline")
  return { root, pnpm }
})

export type Copy = Effect.Effect.Success<typeof makeCopy>
