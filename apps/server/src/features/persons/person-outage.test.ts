import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { expect, layer } from "@effect/vitest"
import { Effect, Redacted } from "effect"
import { embeddedPostgres } from "../../database/embedded/embedded-postgres.ts"
import { killPostgres } from "../../database/testing/kill-postgres.ts"
import { temporaryDataDir } from "../../database/testing/temporary-data-dir.ts"
import { statusOf, until } from "../../testing/observe.ts"
import { faultyProxy } from "../../testing/proxy.ts"
import { signIn } from "../../testing/remote-client.ts"
import { ServerProcessTest, startServer } from "../../testing/server-process.ts"
import { startWriteLoad } from "./testing/write-load.ts"

const privatePostgres = Effect.flatMap(temporaryDataDir, embeddedPostgres)

const eightOutages = Array.from({ length: 8 }, (): unknown => expect.any(DatabaseUnavailableError))

layer(ServerProcessTest, { excludeTestServices: true })("when Postgres", (it) => {
  it.scoped("is killed under load, calls fail fast and the same server recovers", () =>
    Effect.gen(function* () {
      const postgres = yield* privatePostgres
      const database = { DATABASE_URL: Redacted.value(postgres.url) }
      const server = yield* startServer(database)
      const { rpc } = yield* signIn(server.url)
      const load = yield* startWriteLoad(rpc)

      yield* killPostgres(postgres.home)
      expect(yield* Effect.timeout(load.failures, "5 seconds")).toEqual(eightOutages)
      expect(yield* statusOf(`${server.url}/health/ready`)).toBe(503)
      expect(yield* statusOf(`${server.url}/health/live`)).toBe(200)

      yield* postgres.restart
      yield* until(statusOf(`${server.url}/health/ready`), (status) => status === 200)
      yield* Effect.replicateEffect(load.write, 20, { concurrency: 20 })
      yield* load.expectWholeWrites(database)
    }),
  )

  it.scoped("falls silent under load, calls fail and the same server recovers", () =>
    Effect.gen(function* () {
      const database = { DATABASE_URL: Redacted.value((yield* privatePostgres).url) }
      const network = yield* faultyProxy(database.DATABASE_URL)
      const server = yield* startServer({ DATABASE_URL: network.url })
      const { rpc } = yield* signIn(server.url)
      const load = yield* startWriteLoad(rpc)

      yield* network.repliesAre("swallowed")
      expect(yield* load.failures).toEqual(eightOutages)
      expect(yield* statusOf(`${server.url}/health/ready`)).toBe(503)

      yield* network.repliesAre("delivered")
      yield* until(statusOf(`${server.url}/health/ready`), (status) => status === 200)
      yield* load.write
      yield* load.expectWholeWrites(database)
    }),
  )
})
