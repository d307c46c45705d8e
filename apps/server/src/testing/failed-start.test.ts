import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { freePort } from "../database/embedded/sockets.ts"
import { withSettings, type Settings } from "./launch-server.ts"
import { emptyDatabase, serverCommand, ServerProcessTest, startServer } from "./server-process.ts"
import { watchedProcess } from "./watched-process.ts"
import { connectTo } from "./observe.ts"

/** The last line of a start that fails. Before it there may be warnings, but never a stack. */
const refusal = Effect.fnUntraced(function* (settings: Settings) {
  const command = withSettings(yield* serverCommand("main.js"), { PORT: "0", ...settings })
  const { code, output } = yield* (yield* watchedProcess(command)).exit
  expect(code).toBe(1)
  expect(output).not.toMatch(/^\s+at |s3cret/m)
  return output.trim().split("\n").at(-1)
})

layer(ServerProcessTest, { excludeTestServices: true })("a failed start explains", (it) => {
  it.scoped("that there is no database", () =>
    Effect.gen(function* () {
      expect(yield* refusal({})).toBe("The setting DATABASE_URL is missing.")
    }),
  )

  it.scoped.each<{ settings: Settings; says: RegExp }>([
    { settings: { PORT: "80a" }, says: /^The setting PORT is wrong: .+\.$/ },
    { settings: { DEMO: "perhaps" }, says: /^The setting DEMO is wrong: .+\.$/ },
    { settings: { DATABASE_URL: "mysql://me:s3cret@db" }, says: /^The setting DATABASE_URL is/ },
    {
      settings: { OTEL_EXPORTER_OTLP_ENDPOINT: "host:4318" },
      says: /^The setting OTEL_\w+ is wrong/,
    },
    {
      settings: { DATABASE_URL: "postgres://me:s3cret@127.0.0.1/app?sslrootcert=mislaid.pem" },
      says: /^The setting DATABASE_URL is wrong: .+mislaid\.pem/,
    },
    { settings: { ADMIN_EMAIL: "me" }, says: /^The setting ADMIN_EMAIL is wrong: Enter an email/ },
    { settings: { ADMIN_PASSWORD: "s3cret" }, says: /^The setting ADMIN_PASSWORD is wrong: .+\.$/ },
    { settings: { ADMIN_PASSWORD: "s3cret, but longer" }, says: /^A setting is wrong: Set both/ },
  ])("the bad setting in $settings", ({ settings, says }) =>
    Effect.gen(function* () {
      expect(yield* refusal({ ...(yield* emptyDatabase), ...settings })).toMatch(says)
    }),
  )

  it.scoped("that the database is out of reach", () =>
    Effect.gen(function* () {
      const address = `127.0.0.1:${yield* freePort}`
      expect(yield* refusal({ DATABASE_URL: `postgres://me:s3cret@${address}/app` })).toBe(
        `The database in DATABASE_URL can't be used: connect ECONNREFUSED ${address}.`,
      )
    }),
  )

  it.scoped("that the database refuses the login", () =>
    Effect.gen(function* () {
      const url = new URL((yield* emptyDatabase).DATABASE_URL)
      url.username = "stranger"
      url.password = "s3cret"
      expect(yield* refusal({ DATABASE_URL: url.href })).toMatch(/^The database .+"stranger".*\.$/)
    }),
  )

  it.scoped("that a migration failed", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const sql = yield* connectTo(database)
      yield* sql`create table staff ()`
      expect(yield* refusal(database)).toBe(
        `The database could not be migrated: relation "staff" already exists.`,
      )
    }),
  )

  it.scoped("that the database is read-only", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      yield* Effect.scoped(startServer(database))
      const DATABASE_URL = `${database.DATABASE_URL}?options=-c default_transaction_read_only=on`
      expect(yield* refusal({ DATABASE_URL })).toMatch(/^The database .+ read-only/)
    }),
  )

  it.scoped("that the port is in use", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const { port } = yield* startServer(database)
      expect(yield* refusal({ ...database, PORT: String(port) })).toBe(
        `Port ${port} is in use: stop what is using it, or set PORT to another.`,
      )
    }),
  )
})
