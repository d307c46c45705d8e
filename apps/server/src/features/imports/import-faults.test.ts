import { Completed, type ImportId } from "@app/domain/imports/import"
import { expect, layer } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { embeddedPostgres } from "../../database/embedded/embedded-postgres.ts"
import { killPostgres } from "../../database/testing/kill-postgres.ts"
import { temporaryDataDir } from "../../database/testing/temporary-data-dir.ts"
import { connectTo, statusOf, until } from "../../testing/observe.ts"
import { signIn } from "../../testing/remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "../../testing/server-process.ts"
import { emailOf, mixedCounts, mixedFile } from "./testing/files.ts"
import { endOf, startImport } from "../../imports/testing/importing.ts"
import { stallAt } from "./testing/stall.ts"

type Database = Effect.Effect.Success<typeof emptyDatabase>

const rows = 5000

/** Starts an import, and stalls it inside the transaction of its third batch. */
const importHalfway = Effect.fnUntraced(function* (database: Database, url: string) {
  const stall = yield* stallAt(database, emailOf("Ada", 2500))
  const { id } = yield* startImport(yield* signIn(url), mixedFile("Ada", rows))
  yield* stall.reached
  return { id, release: stall.release }
})

const expectEachRowOnce = Effect.fnUntraced(function* (
  database: Database,
  url: string,
  id: ImportId,
) {
  const counts = mixedCounts(rows)
  const ended = yield* endOf(yield* signIn(url), { id })
  expect(ended).toMatchObject({ status: new Completed(), ...counts })

  const sql = yield* connectTo(database)
  expect(
    yield* sql`
      select (select count(*)::int from persons) as persons,
        (select count(*)::int from record_history) as entries,
        (select count(*)::int from _import_rejections) as rejected,
        (select count(*)::int from _import_batches) as batches`,
  ).toEqual([
    { persons: counts.imported, entries: counts.imported, rejected: counts.rejected, batches: 0 },
  ])
})

layer(ServerProcessTest, { excludeTestServices: true })("an import is finished", (it) => {
  it.scoped.each(["SIGKILL", "SIGTERM"] as const)("by a server that restarts after %s", (signal) =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const server = yield* startServer(database)
      const { id, release } = yield* importHalfway(database, server.url)

      yield* server.kill(signal)
      yield* release
      yield* expectEachRowOnce(database, (yield* startServer(database)).url, id)
    }),
  )

  it.scoped("by another server, when the one that works on it gets SIGKILL", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      // So much weight leaves the other server no share of the work.
      const [worker, other] = yield* Effect.all([
        startServer({ ...database, CLUSTER_WEIGHT: "100" }),
        startServer(database),
      ])
      const { id, release } = yield* importHalfway(database, other.url)

      yield* worker.kill("SIGKILL")
      yield* release
      yield* expectEachRowOnce(database, other.url, id)
    }),
  )

  it.scoped("by the same server, when Postgres is killed and returns", () =>
    Effect.gen(function* () {
      const postgres = yield* Effect.flatMap(temporaryDataDir, embeddedPostgres)
      const database = { DATABASE_URL: Redacted.value(postgres.url) }
      const server = yield* startServer(database)
      const { id } = yield* importHalfway(database, server.url)

      yield* killPostgres(postgres.home)
      yield* postgres.restart
      yield* until(statusOf(`${server.url}/health/ready`), (status) => status === 200)
      yield* expectEachRowOnce(database, server.url, id)

      yield* killPostgres(postgres.home)
      yield* server.kill("SIGTERM")
      expect((yield* server.exit).code).toBe(0)
    }),
  )
})
