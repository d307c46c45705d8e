import { Effect } from "effect"
import { connect, createServer, type Socket } from "node:net"
import { freePort } from "../database/embedded/sockets.ts"

/** What can become of the bytes that come back. Those that go out always arrive. */
const fates = {
  delivered: (caller: Socket, bytes: Buffer) => caller.write(bytes),
  cutOff: (caller: Socket) => caller.destroy(),
  swallowed: () => undefined,
}

/** A loopback TCP proxy to the port of a URL, for a network that misbehaves. @public */
export const faultyProxy = Effect.fnUntraced(function* (target: string) {
  const url = new URL(target)
  const targetPort = Number(url.port)
  const port = yield* freePort
  let fate: keyof typeof fates = "delivered"

  const server = createServer((caller) => {
    const callee = connect(targetPort, "127.0.0.1")
    caller.pipe(callee).on("data", (bytes: Buffer) => fates[fate](caller, bytes))
    caller.on("error", () => callee.destroy()).on("close", () => callee.destroy())
    callee.on("error", () => caller.destroy()).on("close", () => caller.destroy())
  })
  yield* Effect.acquireRelease(
    Effect.async((resume) => void server.listen(port, "127.0.0.1", () => resume(Effect.void))),
    () => Effect.sync(() => server.close()),
  )

  url.port = String(port)
  return {
    url: url.href.replace(/\/$/, ""),
    repliesAre: (next: keyof typeof fates) => Effect.sync(() => void (fate = next)),
  }
})
