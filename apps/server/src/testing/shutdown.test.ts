import { expect, layer } from "@effect/vitest"
import { Effect, Fiber, Option, Stream } from "effect"
import { constVoid } from "effect/Function"
import { once } from "node:events"
import { connect } from "node:net"
import { isListening } from "../database/embedded/sockets.ts"
import { newStaff } from "./clients.ts"
import { signIn } from "./remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "./server-process.ts"
import { connectTo, until, untilBlocked } from "./observe.ts"

/** A client that sends this much, and then neither goes on nor hangs up. */
const stallAfter = Effect.fnUntraced(function* (port: number, text: string) {
  const socket = yield* Effect.acquireRelease(
    Effect.sync(() => connect(port, "127.0.0.1").on("error", constVoid)),
    (socket) => Effect.sync(() => socket.destroy()),
  )
  yield* Effect.promise(() => once(socket, "connect"))
  socket.write(text)
})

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

  it.scoped("cuts off clients that have stalled, as a browser's spare connection does", () =>
    Effect.gen(function* () {
      const server = yield* startServer(yield* emptyDatabase)
      const head = "POST /api/session HTTP/1.1\r\nhost: localhost\r\n"
      const halfBody = "content-type: application/json\r\ncontent-length: 50\r\n\r\n{"
      yield* Effect.forEach(["", head, head + halfBody], (text) => stallAfter(server.port, text))
      // A later connection is served, so the server has accepted those.
      yield* signIn(server.url)

      yield* Effect.forkScoped(server.kill("SIGTERM"))
      expect(yield* Effect.timeout(server.exit, "30 seconds")).toMatchObject({ code: 0 })
    }),
  )
})
