import { Command, FileSystem } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Boolean, Config, Effect, Stream } from "effect"
import { join } from "node:path"
import { freePort, isListening } from "../database/embedded/sockets.ts"
import { newStaff } from "./clients.ts"
import { withSettings } from "./launch-server.ts"
import { connectTo, until } from "./observe.ts"
import { signIn } from "./remote-client.ts"
import { emptyDatabase, serverCommand, ServerProcessTest, startServer } from "./server-process.ts"
import { watchedProcess } from "./watched-process.ts"

/** The system's PgBouncer in front of a database, with its default settings but these. */
const startPgBouncer = Effect.fnUntraced(function* (target: string, settings: string) {
  const fs = yield* FileSystem.FileSystem
  const url = new URL(target)
  const port = yield* freePort
  const folder = yield* fs.makeTempDirectoryScoped()
  yield* fs.chmod(folder, 0o755)
  yield* fs.writeFileString(join(folder, "users"), `"${url.username}" "${url.password}"\n`)
  yield* fs.writeFileString(
    join(folder, "pgbouncer.ini"),
    `[databases]
     * = host=${url.hostname} port=${url.port}
     [pgbouncer]
     listen_addr = 127.0.0.1
     listen_port = ${port}
     unix_socket_dir =
     ${settings}
     auth_type = scram-sha-256
     auth_file = ${join(folder, "users")}`,
  )

  // It refuses to run as root.
  const asUser = Boolean.match(process.getuid?.() === 0, {
    onTrue: () => ["--user=nobody"],
    onFalse: () => [],
  })
  const pgbouncer = yield* Command.make("pgbouncer", ...asUser, join(folder, "pgbouncer.ini")).pipe(
    Command.env({ PATH: `${yield* Config.string("PATH")}:/usr/sbin` }),
    watchedProcess,
  )
  yield* until(isListening({ host: "127.0.0.1", port }), (listens) => listens).pipe(
    Effect.raceFirst(Effect.flatMap(pgbouncer.exit, ({ output }) => Effect.dieMessage(output))),
  )
  url.host = `127.0.0.1:${port}`
  return url.href
})

layer(ServerProcessTest, { excludeTestServices: true })("behind PgBouncer", (it) => {
  it.scoped("a server migrates, saves, hears of changes and keeps its time limit", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const sql = yield* connectTo(database)
      const name = new URL(database.DATABASE_URL).pathname.slice(1)
      yield* sql`alter database ${sql(name)} set DateStyle = German`

      const DATABASE_URL = yield* startPgBouncer(database.DATABASE_URL, "pool_mode = session")
      const { rpc } = yield* signIn((yield* startServer({ DATABASE_URL, DEMO: "true" })).url)
      const batches = yield* Stream.toQueueOfElements(rpc.change.watch({}))
      const nextBatch = Effect.flatten(batches.take)
      yield* nextBatch

      const added = yield* rpc.staff.create(newStaff("clerk"))
      expect(yield* rpc.staff.list({})).toContainEqual(added)
      yield* until(nextBatch, ({ topics }) => topics.includes("staff"))

      const blocked = yield* sql`lock table staff in share mode`.pipe(
        Effect.andThen(Effect.flip(rpc.staff.create(newStaff("clerk")))),
        sql.withTransaction,
      )
      expect(blocked.name).toBe("DatabaseTimeoutError")
    }),
  )

  it.scoped.each([
    "pool_mode = transaction",
    "pool_mode = transaction\nserver_round_robin = 1\nmin_pool_size = 4",
    "pool_mode = transaction\ndefault_pool_size = 1",
  ])("a start says that it can't work with %j, and changes nothing", (settings) =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const DATABASE_URL = yield* startPgBouncer(database.DATABASE_URL, settings)
      const command = withSettings(yield* serverCommand("main.js"), { DATABASE_URL, PORT: "0" })
      const { code, output } = yield* (yield* watchedProcess(command)).exit

      expect(code).toBe(1)
      expect(output).toMatch(/^DATABASE_URL leads to a pooler in transaction mode.+\.$/m)
      const sql = yield* connectTo(database)
      expect(yield* sql`select from pg_tables where schemaname = 'public'`).toEqual([])
    }),
  )
})
