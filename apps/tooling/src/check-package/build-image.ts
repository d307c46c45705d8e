import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { cp } from "node:fs/promises"
import { basename, join } from "node:path"
import { inRepo } from "../paths.ts"
import { run } from "../run.ts"
import type { Dockerfile } from "./dockerfile.ts"

/** Does what `docker build` would. The build stage is gone by the time the image runs. */
export const buildImage = Effect.fnUntraced(function* (dockerfile: Dockerfile, image: string) {
  const fs = yield* FileSystem.FileSystem
  const stage = yield* fs.makeTempDirectoryScoped()
  const filter = (path: string) => !dockerfile.ignored.includes(basename(path))

  yield* Effect.tryPromise(() => cp(inRepo(), stage, { recursive: true, filter }))
  yield* Effect.forEach(dockerfile.steps, (step) => run(step, { cwd: stage }))
  yield* fs.copy(join(stage, ...dockerfile.result), image)
}, Effect.scoped)
