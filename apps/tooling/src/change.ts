import { FileSystem } from "@effect/platform"
import { Effect, Record } from "effect"
import { join } from "node:path"
import { format, resolveConfig } from "prettier"
import { writeFiles } from "./files.ts"

/** What a command will do, by paths from the root. It is worked out whole before anything is done. */
export interface Change {
  readonly writes: Record<string, string>
  readonly removals: ReadonlyArray<string>
}

const formatted = Effect.fnUntraced(function* (filepath: string, text: string) {
  const options = yield* Effect.promise(() => resolveConfig(filepath))
  return yield* Effect.promise(() => format(text, { ...options, filepath }))
})

const isFormatted = (path: string) => /\.(tsx?|json|md|yaml)$/.test(path)

export const applyChange = Effect.fnUntraced(function* (root: string, change: Change) {
  const fs = yield* FileSystem.FileSystem
  const tidy = yield* Effect.all(
    Record.map(
      Record.filter(change.writes, (_, path) => isFormatted(path)),
      (text, path) => formatted(join(root, path), text),
    ),
  )
  const remove = (path: string) => fs.remove(join(root, path), { recursive: true, force: true })
  yield* writeFiles(root, { ...change.writes, ...tidy }).pipe(
    Effect.andThen(Effect.forEach(change.removals, remove)),
    Effect.uninterruptible,
  )
})
