import { expect, layer } from "@effect/vitest"
import { Effect, Fiber, Option, Stream } from "effect"
import { isListening } from "../database/embedded/sockets.ts"
import { newStaff } from "./clients.ts"
import { signIn } from "./remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "./server-process.ts"
import { connectTo, until, untilBlocked } from "./observe.ts"

layer(ServerProcessTest, { excludeTestServices: true })("a server told to stop", (it) => {
  it.scoped.each(["SIGTERM", "SIGINT"] as const)(
    "by %s closes its streams, finishes a running request and exits with 0",
    (signal) =>
      Effect.gen(function* () {
        const database = yield* emptyDatabase
        const sql = yield* connectTo(database)
        const server = yield* startServer(database)
        const { rpc } = yield* signIn(server.url)
        const changes = yield* Stream.toQueueOfElements(rpc.change.watch({}), { capacity: 100 })
        yield* changes.take

        // The request stays running for as long as this transaction keeps writers from the table.
        const request = yield* Effect.gen(function* () {
          yield* sql`lock table staff in share mode`
          const request = yield* Effect.forkScoped(rpc.staff.create(newStaff("clerk")))
          yield* untilBlocked(sql, 1)

          yield* Effect.forkScoped(server.kill(signal))
          yield* until(isListening({ host: "127.0.0.1", port: server.port }), (listens) => !listens)
          // A package manager passes on the signal that the terminal has already sent.
          yield* Effect.forkScoped(server.kill(signal))

          const streamEnd = yield* changes.take.pipe(Effect.flatten, Effect.forever, Effect.flip)
          expect(streamEnd).toEqual(Option.none())
          return request
        }).pipe(sql.withTransaction)

        const { id } = yield* Fiber.join(request)
        expect(yield* sql`select id from staff where role = 'clerk'`).toEqual([{ id }])
        expect(yield* Effect.timeout(server.exit, "4 seconds")).toMatchObject({ code: 0 })
      }),
  )
})
