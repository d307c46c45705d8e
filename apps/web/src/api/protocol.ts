import { RpcClient, type RpcMessage } from "@effect/rpc"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { heartbeatSeconds } from "@app/domain/app-changes"
import { Array, Duration, Effect, FiberRef, Layer, Match, Predicate, Schema } from "effect"
import { batching } from "./batching.ts"

export const longestSilence = Duration.seconds(heartbeatSeconds * 2.5)

export const lost = (): RpcClientError =>
  new RpcClientError({
    reason: "Unknown",
    message: "The server can't be reached. Check your connection, then try again.",
  })

/** A gateway's 5xx, and a time-out, say that the server is away. These say no to the request. */
export const isRefusal = (status: number): boolean =>
  status >= 400 && status < 500 && status !== 408

const proxyReasons: Record<number, string> = {
  413: "This is too large for the proxy in front of the server. Send less, or have its limit raised.",
}

/** For a refusal that isn't in the server's own words. */
export const refusedByProxy = (status: number): RpcClientError =>
  new RpcClientError({
    reason: "Protocol",
    message:
      proxyReasons[status] ?? `A proxy in front of the server refused this, with status ${status}.`,
  })

const attempt = <A>(step: () => Promise<A>) =>
  Effect.tryPromise({ try: step, catch: lost }).pipe(
    Effect.timeoutFail({ duration: longestSilence, onTimeout: lost }),
  )

const decodeRefusal = Schema.decode(Schema.parseJson(Schema.Struct({ message: Schema.String })))

const refused = (response: Response) =>
  attempt(() => response.text()).pipe(
    Effect.flatMap((text) => decodeRefusal(text)),
    Effect.flatMap(({ message }) => new RpcClientError({ reason: "Protocol", message })),
    Effect.catchIf(
      (error) => !Schema.is(RpcClientError)(error) && isRefusal(response.status),
      () => refusedByProxy(response.status),
    ),
  )

// Only the envelope is checked here. The client decodes what is inside with the RPC's own schema.
const isReply = (input: unknown): input is RpcMessage.FromServerEncoded =>
  Predicate.isTagged(input, "Chunk") || Predicate.isTagged(input, "Exit")

const decodeReply = Schema.decode(Schema.parseJson(Schema.declare(isReply)))

type Requests = ReadonlyArray<RpcMessage.RequestEncoded>

const post = Effect.fnUntraced(function* (requests: Requests) {
  const connection = new AbortController()
  yield* Effect.addFinalizer(() => Effect.sync(() => connection.abort()))
  const { body } = yield* attempt(() =>
    fetch("/rpc", {
      method: "POST",
      headers: { "content-type": "application/ndjson" },
      body: requests.map((request) => `${JSON.stringify(request)}\n`).join(""),
      signal: connection.signal,
    }),
  ).pipe(Effect.filterOrElse(({ status }) => status === 200, refused))
  return (yield* Effect.fromNullable(body)).pipeThrough(new TextDecoderStream()).getReader()
})

type Deliver = (reply: RpcMessage.FromServerEncoded) => Effect.Effect<void>

const isExit = Predicate.isTagged("Exit")

const unread = { done: false, halfLine: "", exits: 0 }

/** Delivers each line as it arrives, and counts the calls that have ended. */
const deliverLines = (reader: ReadableStreamDefaultReader<string>, deliver: Deliver) =>
  Effect.iterate(unread, {
    while: ({ done }) => !done,
    body: Effect.fnUntraced(function* ({ halfLine, exits }: typeof unread) {
      const { done, value = "" } = yield* attempt(() => reader.read())
      const lines = (halfLine + value).split("\n")
      const replies = yield* Effect.forEach(Array.dropRight(lines, 1), (it) => decodeReply(it))
      yield* Effect.forEach(replies, deliver)
      return { done, halfLine: lines.at(-1) ?? "", exits: exits + replies.filter(isExit).length }
    }),
  })

/** A response that ends before each call has was cut short. */
const exchange = (requests: Requests, deliver: Deliver) =>
  post(requests).pipe(
    Effect.flatMap((reader) => deliverLines(reader, deliver)),
    Effect.filterOrFail(({ exits }) => exits >= requests.length, lost),
    Effect.catchTags({ NoSuchElementException: lost, ParseError: lost }),
    Effect.asVoid,
    Effect.scoped,
  )

/** Reads set this. A write or a stream goes alone, so that no other call shares its fate. */
export const maySharePost: FiberRef.FiberRef<boolean> = FiberRef.unsafeMake(false)

/** As many as the server takes in one request. */
const mostCalls = 20

/**
 * RPC over HTTP. The library's own protocol ignores the status, and waits for ever on a response
 * that is cut short. `HttpClient` and `Stream` would weigh on the first page.
 */
export const ProtocolLive = Layer.effect(
  RpcClient.Protocol,
  RpcClient.Protocol.make((deliver) => {
    const sendTogether = batching(mostCalls, (requests: Requests) => exchange(requests, deliver))
    return Effect.succeed({
      supportsAck: false,
      supportsTransferables: false,
      send: Match.type<RpcMessage.FromClientEncoded>().pipe(
        Match.tag("Request", (request) =>
          Effect.if(FiberRef.get(maySharePost), {
            onTrue: () => sendTogether(request),
            onFalse: () => exchange([request], deliver),
          }),
        ),
        Match.orElse(() => Effect.void),
      ),
    })
  }),
)
