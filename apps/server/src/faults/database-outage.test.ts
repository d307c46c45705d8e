import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { expect, layer } from "@effect/vitest"
import { Effect, Redacted, Schedule, Stream } from "effect"
import { embeddedPostgres } from "../database/embedded/embedded-postgres.ts"
import { killPostgres } from "../database/testing/kill-postgres.ts"
import { temporaryDataDir } from "../database/testing/temporary-data-dir.ts"
import { newPerson } from "../persons/testing/samples.ts"
import { signIn } from "../testing/remote-client.ts"
import { ServerProcessTest, startServer } from "../testing/server-process.ts"
import { statusOf, until } from "./observe.ts"
import { faultyProxy } from "./proxy.ts"
import { startWriteLoad } from "./write-load.ts"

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

  it.scoped("restarts, an open change stream catches up and hears of new changes", () =>
    Effect.gen(function* () {
      const postgres = yield* privatePostgres
      const server = yield* startServer({ DATABASE_URL: Redacted.value(postgres.url) })
      const { rpc } = yield* signIn(server.url)
      // A heartbeat during the outage ends the stream, and a client then opens it again.
      const batches = yield* rpc.change.watch({}).pipe(
        Stream.retry(Schedule.spaced("200 millis")),
        Stream.map(({ topics }) => topics),
        Stream.toQueueOfElements({ capacity: 100 }),
      )
      const nextBatch = Effect.flatten(batches.take)
      yield* nextBatch

      yield* killPostgres(postgres.home)
      yield* postgres.restart
      const caughtUp = yield* until(nextBatch, (topics) => topics.includes("persons"))
      expect(caughtUp).toContain("serviceAccounts")

      // A catch-up names every topic, so a batch of one shows that the server is listening again.
      const change = Effect.suspend(() => rpc.person.create(newPerson()))
      const heard = yield* until(
        Effect.zipRight(change, nextBatch),
        (topics) => topics.length === 1,
      )
      expect(heard).toEqual(["persons"])
    }),
  )
})
