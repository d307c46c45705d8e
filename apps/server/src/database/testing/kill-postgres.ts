import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { join } from "node:path"

/** Crashes an embedded Postgres. Its children notice, and exit by themselves. */
export const killPostgres = Effect.fnUntraced(function* (home: string) {
  const fs = yield* FileSystem.FileSystem
  const pidFile = yield* fs.readFileString(join(home, "cluster/postmaster.pid"))
  process.kill(Number.parseInt(pidFile), "SIGKILL")
})
