import { FileSystem } from "@effect/platform"
import { Effect, Match, Option, Redacted } from "effect"
import { randomUUID } from "node:crypto"
import { join, resolve } from "node:path"
import type { PostgresProgramError } from "./errors.ts"

type Entry = "data" | "pidFile" | "passwordFile" | "logFile"

/** What a data folder holds. Postgres's own word for its data is "cluster". */
export const entriesOf = (home: string): Record<Entry, string> => ({
  data: join(home, "cluster"),
  pidFile: join(home, "cluster/postmaster.pid"),
  passwordFile: join(home, "password"),
  logFile: join(home, "postgres.log"),
})

/** Where `DATA_DIR` keeps its data folder, which may be behind a link. */
export const homeIn = Effect.fnUntraced(function* (dataDir: string) {
  const fs = yield* FileSystem.FileSystem
  const link = resolve(dataDir, "postgres")
  const target = yield* Effect.catchTag(fs.readLink(link), "SystemError", () =>
    Effect.succeed(link),
  )
  return resolve(dataDir, target)
})

/** The major version of Postgres that wrote the data, if there is any. */
export const majorOf = Effect.fnUntraced(function* (home: string) {
  const fs = yield* FileSystem.FileSystem
  const { data } = entriesOf(home)
  const text = yield* Effect.whenEffect(
    fs.readFileString(join(data, "PG_VERSION")),
    fs.exists(data),
  )
  return Option.map(text, Number.parseInt)
})

export const urlOf = Effect.fnUntraced(function* (home: string, port: number) {
  const fs = yield* FileSystem.FileSystem
  const password = yield* fs.readFileString(entriesOf(home).passwordFile)
  return Redacted.make(`postgres://postgres:${password}@127.0.0.1:${port}/postgres`)
})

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
]

const settings = `
listen_addresses = '127.0.0.1'
unix_socket_directories = ''
# The detail of an error quotes the row, which is personal data.
log_error_verbosity = terse
`

/** The data gets its name only when it is whole, so a crash can't leave half of it. */
export const createData = Effect.fnUntraced(function* (
  home: string,
  initdb: (args: ReadonlyArray<string>) => Effect.Effect<void, PostgresProgramError>,
) {
  const fs = yield* FileSystem.FileSystem
  const { data, passwordFile } = entriesOf(home)
  const drafts = join(home, "drafts")
  const draft = join(drafts, randomUUID())
  yield* fs.writeFileString(passwordFile, randomUUID())
  // Readable by the Postgres user whatever the umask; the folder keeps everyone else out.
  yield* fs.chmod(passwordFile, 0o644)
  yield* initdb([...initdbFlags, "--pwfile", passwordFile, "--pgdata", draft])
  yield* fs.writeFileString(join(draft, "postgresql.conf"), settings, { flag: "a" })
  yield* fs.rename(draft, data)
  yield* Effect.ignore(fs.remove(drafts, { recursive: true }))
})
