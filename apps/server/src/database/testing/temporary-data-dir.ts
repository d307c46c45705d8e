import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { join } from "node:path"

/** Also removes the data that root's Postgres keeps elsewhere, behind a link. */
export const temporaryDataDir = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const dataDir = yield* fs.makeTempDirectoryScoped({ prefix: "data dir " })
  yield* Effect.addFinalizer(() =>
    fs.realPath(join(dataDir, "postgres")).pipe(
      Effect.flatMap((home) => fs.remove(home, { recursive: true })),
      Effect.ignore,
    ),
  )
  return dataDir
})
