import { FileSystem } from "@effect/platform"
import { Effect, Schedule, Schema } from "effect"
import { randomUUID } from "node:crypto"
import { join } from "node:path"
import { soleConnection } from "../connection.ts"
import { isStartingOrStopping } from "../sql-errors.ts"
import { entriesOf, urlOf } from "./data-folder.ts"

/**
 * The URL of the Postgres that serves this very folder, if one does. The pid file proves nothing:
 * it outlives a crash, and comes along in a copy. So the server must see a file that was just made.
 */
export const findRunning = Effect.fnUntraced(
  function* (home: string) {
    const fs = yield* FileSystem.FileSystem
    const { data, pidFile } = entriesOf(home)
    const lines = (yield* fs.readFileString(pidFile)).split("\n")
    const url = yield* urlOf(home, yield* Schema.decodeUnknown(Schema.NumberFromString)(lines[3]))
    const sql = yield* Effect.retry(soleConnection(url), {
      while: isStartingOrStopping,
      schedule: Schedule.spaced("250 millis"),
    })

    const mark = `mark-${randomUUID()}`
    yield* Effect.acquireRelease(fs.writeFileString(join(data, mark), ""), () =>
      Effect.ignore(fs.remove(join(data, mark))),
    )
    yield* sql`select from pg_ls_dir('.') as name where name = ${mark}`.pipe(
      Effect.filterOrFail((found) => found.length > 0),
    )
    return url
  },
  Effect.scoped,
  Effect.interruptible,
  Effect.timeout("20 seconds"),
  Effect.option,
)
