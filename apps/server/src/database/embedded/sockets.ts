import { NodeSocketServer } from "@effect/platform-node"
import type { SocketServer } from "@effect/platform"
import { Effect, Match } from "effect"
import { connect, type NetConnectOpts } from "node:net"

export const freePort: Effect.Effect<number, SocketServer.SocketServerError> =
  NodeSocketServer.make({ host: "127.0.0.1", port: 0 }).pipe(
    Effect.flatMap(({ address }) =>
      Match.valueTags(address, {
        TcpAddress: ({ port }) => Effect.succeed(port),
        UnixAddress: () => Effect.dieMessage("A TCP server has a port"),
      }),
    ),
    Effect.scoped,
  )

export const isListening = (address: NetConnectOpts): Effect.Effect<boolean> =>
  Effect.async((resume) => {
    const socket = connect(address)
    socket.on("connect", () => socket.destroy())
    socket.on("error", () => socket.destroy())
    socket.on("close", (hadError) => {
      resume(Effect.succeed(!hadError))
    })
  })
