import { FileSystem } from "@effect/platform"
import { Effect, Option } from "effect"

/** A file's text. A folder has none, nor has a path that leads nowhere. */
export const textAt = Effect.fnUntraced(function* (path: string) {
  const fs = yield* FileSystem.FileSystem
  return yield* fs.readFileString(path).pipe(
    Effect.asSome,
    Effect.catchTag("SystemError", () => Effect.succeed(Option.none<string>())),
  )
})
