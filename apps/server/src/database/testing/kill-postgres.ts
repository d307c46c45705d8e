import { FileSystem } from "@effect/platform"
import { Effect } from "effect"
import { entriesOf } from "../embedded/data-folder.ts"

/** Crashes an embedded Postgres. Its children notice, and exit by themselves. */
export const killPostgres = Effect.fnUntraced(function* (home: string) {
  const fs = yield* FileSystem.FileSystem
  const pidFile = yield* fs.readFileString(entriesOf(home).pidFile)
  process.kill(Number.parseInt(pidFile), "SIGKILL")
})
