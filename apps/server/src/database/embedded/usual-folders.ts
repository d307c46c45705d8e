import { FileSystem } from "@effect/platform"
import { Config, Effect, Order } from "effect"
import { join } from "node:path"

/** Where installers keep a folder for each version, none of which is on `PATH`. */
const places = Config.string("ProgramFiles").pipe(
  Config.withDefault("C:\\Program Files"),
  Config.map(
    (programFiles) =>
      [
        ["Debian's folder", "/usr/lib/postgresql", /^\d/],
        ["Homebrew", "/opt/homebrew/opt", /^postgresql@/],
        ["Homebrew", "/usr/local/opt", /^postgresql@/],
        ["Homebrew", "/home/linuxbrew/.linuxbrew/opt", /^postgresql@/],
        ["Postgres.app", "/Applications/Postgres.app/Contents/Versions", /^\d/],
        ["Program Files", join(programFiles, "PostgreSQL"), /^\d/],
      ] as const,
  ),
)

const versionOf = (name: string) => Number.parseFloat(name.replace(/^\D+/, ""))
const newestFirst = Order.reverse(Order.mapInput(Order.number, versionOf))

export const usualFolders = Effect.gen(function* () {
  const fs = yield* FileSystem.FileSystem
  const found = yield* Effect.forEach(yield* places, ([source, root, isVersion]) =>
    fs.readDirectory(root).pipe(
      Effect.catchTag("SystemError", () => Effect.succeed([])),
      Effect.map((names) => names.filter((name) => isVersion.test(name)).toSorted(newestFirst)),
      Effect.map((names) => names.map((name) => ({ source, folder: join(root, name, "bin") }))),
    ),
  )
  return found.flat()
})
