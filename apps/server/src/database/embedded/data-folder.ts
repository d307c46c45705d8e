import { FileSystem } from "@effect/platform"
import { Effect, Match, Redacted, Schedule, Schema } from "effect"
import { spawnSync } from "node:child_process"
import { randomUUID } from "node:crypto"
import { join } from "node:path"
import { PostgresProgramError } from "./errors.ts"
import type { Installation } from "./installation.ts"
import { runProgram } from "./program.ts"
import { isListening } from "./sockets.ts"

// ICU sorts, but pg_trgm asks the system's locale which characters are letters.
const systemLocale = Match.value(process.platform).pipe(
  Match.when("linux", () => "C.UTF-8"),
  Match.when("win32", () => "en-US"),
  Match.orElse(() => "en_US.UTF-8"),
)

const initdbFlags = [
  "--username=postgres",
  "--auth=scram-sha-256",
  "--encoding=UTF8",
  "--locale-provider=icu",
  "--icu-locale=und",
  "--locale=C",
  `--lc-ctype=${systemLocale}`,
  "--set=listen_addresses=127.0.0.1",
  "--set=unix_socket_directories=",
  // The detail of an error quotes the row, which is personal data.
  "--set=log_error_verbosity=terse",
]

export const openDataFolder = Effect.fnUntraced(function* ({ home, binaries, user }: Installation) {
  const fs = yield* FileSystem.FileSystem
  const data = join(home, "cluster")
  const pidFile = join(data, "postmaster.pid")
  const passwordFile = join(home, "password")
  const logFile = join(home, "postgres.log")
  const log = yield* fs.open(logFile, { flag: "a" })

  const run = (program: string, args: ReadonlyArray<string>) =>
    runProgram(join(binaries, "bin", program), args, {
      ...user,
      cwd: home,
      env: { LC_ALL: "C" },
      stdio: ["ignore", log.fd, log.fd],
    }).pipe(
      Effect.catchTag("PostgresProgramError", (cause) => {
        const message = `The embedded Postgres failed, and ${logFile} says why.`
        return new PostgresProgramError({ message, cause })
      }),
    )
  const control = (...args: ReadonlyArray<string>) => run("pg_ctl", ["--pgdata", data, ...args])

  // The cluster gets its name only when it is whole, so a crash can't leave half of one.
  const create = Effect.gen(function* () {
    const drafts = join(home, "drafts")
    const draft = join(drafts, randomUUID())
    yield* fs.writeFileString(passwordFile, randomUUID())
    // Readable by the Postgres user whatever the umask; the folder keeps everyone else out.
    yield* fs.chmod(passwordFile, 0o644)
    yield* run("initdb", [...initdbFlags, "--pwfile", passwordFile, "--pgdata", draft])
    yield* fs.rename(draft, data)
    yield* Effect.ignore(fs.remove(drafts, { recursive: true }))
  })

  // After a crash the ID in the pid file may be another program's, so its port must answer too.
  const isRunning = fs.readFileString(pidFile).pipe(
    Effect.flatMap((text) => Schema.decodeUnknown(Schema.NumberFromString)(text.split("\n")[3])),
    Effect.flatMap((port) => isListening({ host: "127.0.0.1", port })),
    Effect.filterOrFail((answers) => answers),
    Effect.andThen(control("status")),
    Effect.isSuccess,
  )

  const stop = control("stop", "--mode=fast").pipe(Effect.whenEffect(isRunning), Effect.asVoid)

  // The children of a killed Postgres hold its memory for a moment, hence the retries.
  const restart = (flags: ReadonlyArray<string>) =>
    stop.pipe(
      Effect.andThen(fs.remove(pidFile, { force: true })),
      Effect.andThen(control("start", "--options", flags.join(" "))),
      Effect.retry({ schedule: Schedule.spaced("500 millis"), times: 6 }),
    )

  // `process.exit` skips finalizers, and it is how a test runner answers Ctrl-C.
  const stopNow = () =>
    spawnSync(join(binaries, "bin", "pg_ctl"), ["stop", "--pgdata", data], { ...user, cwd: home })
  yield* Effect.acquireRelease(
    Effect.sync(() => process.on("exit", stopNow)),
    () => Effect.sync(() => process.off("exit", stopNow)),
  )

  yield* fs.chmod(home, 0o700)
  yield* Effect.unlessEffect(create, fs.exists(data))
  return { password: Redacted.make(yield* fs.readFileString(passwordFile)), restart, stop }
})
