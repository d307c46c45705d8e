import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { Topic } from "@app/domain/app-changes"
import { expect, layer } from "@effect/vitest"
import { Effect, Redacted, Schedule, Stream } from "effect"
import { embeddedPostgres } from "../database/embedded/embedded-postgres.ts"
import { killPostgres } from "../database/testing/kill-postgres.ts"
import { temporaryDataDir } from "../database/testing/temporary-data-dir.ts"
import { newStaff } from "./clients.ts"
import { signIn } from "./remote-client.ts"
import { ServerProcessTest, startServer } from "./server-process.ts"
import { statusOf, until } from "./observe.ts"

layer(ServerProcessTest, { excludeTestServices: true })("when Postgres", (it) => {
  it.scoped(
    "is down, calls say so, and once it is back a change stream catches up and goes on",
    () =>
      Effect.gen(function* () {
        const postgres = yield* Effect.flatMap(temporaryDataDir, embeddedPostgres)
        const server = yield* startServer({ DATABASE_URL: Redacted.value(postgres.url) })
        const { rpc } = yield* signIn(server.url)
        // A heartbeat during the outage ends the stream, and a client then opens it again.
        const batches = yield* rpc.change.watch({ topics: Topic.literals }).pipe(
          Stream.retry(Schedule.spaced("200 millis")),
          Stream.map(({ topics }) => topics),
          Stream.toQueueOfElements({ capacity: 100 }),
        )
        const nextBatch = Effect.flatten(batches.take)
        yield* nextBatch

        yield* killPostgres(postgres.home)
        expect(yield* Effect.flip(rpc.staff.list({}))).toBeInstanceOf(DatabaseUnavailableError)
        expect(yield* statusOf(`${server.url}/health/ready`)).toBe(503)

        yield* postgres.restart
        yield* until(nextBatch, (topics) => topics.length === Topic.literals.length)

        // A catch-up names every topic, so a batch of one shows that the server is listening again.
        const change = Effect.suspend(() => rpc.staff.create(newStaff("clerk")))
        const heard = yield* until(
          Effect.zipRight(change, nextBatch),
          (topics) => topics.length === 1,
        )
        expect(heard).toEqual(["staff"])
      }),
  )
})
