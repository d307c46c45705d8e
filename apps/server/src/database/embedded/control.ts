import { FileSystem } from "@effect/platform"
import { Effect, Option, Schedule } from "effect"
import { spawnSync } from "node:child_process"
import { statfs } from "node:fs/promises"
import { join } from "node:path"
import { createData, entriesOf } from "./data-folder.ts"
import { PostgresProgramError } from "./errors.ts"
import type { Installation } from "./installation.ts"
import { runProgram } from "./program.ts"
import { findRunning } from "./running.ts"

const walFileBytes = 16 * 1024 * 1024

/** Postgres's own programs, on one data folder. */
export const makeControl = Effect.fnUntraced(function* ({ home, bin, user }: Installation) {
  const fs = yield* FileSystem.FileSystem
  const { data, pidFile, logFile } = entriesOf(home)
  const log = yield* fs.open(logFile, { flag: "a" })
  const options = { ...user, cwd: home, env: { LC_ALL: "C" } }

  // On a full disk, Postgres can't write to its log either.
  const whyFailed = Effect.tryPromise(() => statfs(home)).pipe(
    Effect.filterOrFail(({ bavail, bsize }) => bavail * bsize < walFileBytes),
    Effect.match({
      onSuccess: () => `The embedded Postgres failed, as the disk of ${home} is full.`,
      onFailure: () => `The embedded Postgres failed, and ${logFile} says why.`,
    }),
  )

  const run = (program: string, args: ReadonlyArray<string>) =>
    runProgram(join(bin, program), args, { ...options, stdio: ["ignore", log.fd, log.fd] }).pipe(
      Effect.catchTag("PostgresProgramError", (cause) =>
        Effect.flatMap(whyFailed, (message) => new PostgresProgramError({ message, cause })),
      ),
    )

  const stopArgs = ["stop", "--mode=fast", "--pgdata", data]
  const stop = run("pg_ctl", stopArgs)

  // The children of a killed Postgres hold its memory for a moment, hence the retries.
  const restart = (flags: ReadonlyArray<string>) =>
    stop.pipe(
      Effect.whenEffect(Effect.map(findRunning(home), Option.isSome)),
      Effect.andThen(fs.remove(pidFile, { force: true })),
      Effect.andThen(run("pg_ctl", ["start", "--pgdata", data, "--options", flags.join(" ")])),
      Effect.retry({ schedule: Schedule.spaced("500 millis"), times: 6 }),
      Effect.provideService(FileSystem.FileSystem, fs),
    )

  return {
    create: createData(home, (args) => run("initdb", args)).pipe(
      Effect.unlessEffect(fs.exists(data)),
    ),
    restart,
    /** These two signal whichever process the pid file names, so call them only after `restart`. */
    stop,
    stopNow: () => spawnSync(join(bin, "pg_ctl"), stopArgs, options),
  }
})
