import { Rpc, RpcClient, RpcGroup } from "@effect/rpc"
import { RequestId } from "@effect/rpc/RpcMessage"
import { expect, it, vi } from "@effect/vitest"
import { Effect, Fiber, Schema, Stream, TestClock } from "effect"
import { longestSilence, lost, ProtocolLive } from "./protocol.ts"

const Greetings = RpcGroup.make(Rpc.make("greet", { success: Schema.String }))

const greetThrough = (body: Stream.Stream<Uint8Array>, status = 200) => {
  vi.stubGlobal("fetch", () =>
    Promise.resolve(new Response(Stream.toReadableStream(body), { status })),
  )
  return RpcClient.make(Greetings, { generateRequestId: () => RequestId(1n) }).pipe(
    Effect.flatMap((client) => client.greet()),
    Effect.scoped,
    Effect.provide(ProtocolLive),
  )
}

const byteByByte = (text: string) =>
  Stream.fromIterable(new TextEncoder().encode(text)).pipe(
    Stream.map((byte) => Uint8Array.of(byte)),
  )

const reply = `{"_tag":"Exit","requestId":"1","exit":{"_tag":"Success","value":"Zoë 山田"}}\n`

it.effect("keeps a character whole that spans two packets", () =>
  Effect.map(greetThrough(byteByByte(reply)), (text) => expect(text).toBe("Zoë 山田")),
)

it.effect.each([
  { what: "an empty reply", body: "", status: 200 },
  { what: "a reply that is cut short", body: reply.slice(0, 30), status: 200 },
  { what: "a proxy's error page", body: "<h1>Bad Gateway</h1>", status: 502 },
])("counts $what as lost", ({ body, status }) =>
  greetThrough(byteByByte(body), status).pipe(
    Effect.flip,
    Effect.map(({ message }) => expect(message).toBe(lost().message)),
  ),
)

it.effect.each([
  { status: 413, says: "too large for the proxy" },
  { status: 403, says: "refused this, with status 403" },
])("tells a proxy's $status from a lost connection", ({ status, says }) =>
  Effect.gen(function* () {
    const error = yield* Effect.flip(greetThrough(byteByByte("<h1>No</h1>"), status))
    expect(error.reason).toBe("Protocol")
    expect(error.message).toContain(says)
  }),
)

it.effect("counts a silent connection as lost", () =>
  Effect.gen(function* () {
    const call = yield* greetThrough(Stream.never).pipe(Effect.flip, Effect.fork)
    yield* TestClock.adjust(longestSilence)
    expect((yield* Fiber.join(call)).message).toBe(lost().message)
  }),
)

it.effect("passes on the reason for a refusal", () =>
  greetThrough(byteByByte(`{"message":"Too large."}`), 413).pipe(
    Effect.flip,
    Effect.map((error) =>
      expect(error).toMatchObject({ reason: "Protocol", message: "Too large." }),
    ),
  ),
)
