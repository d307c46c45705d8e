import { RpcClient, type RpcMessage } from "@effect/rpc"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { heartbeatSeconds } from "@app/domain/app-changes"
import { Array, Duration, Effect, Layer, Match, Predicate, Schema } from "effect"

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

const post = Effect.fnUntraced(function* (request: RpcMessage.RequestEncoded) {
  const connection = new AbortController()
  yield* Effect.addFinalizer(() => Effect.sync(() => connection.abort()))
  const { body } = yield* attempt(() =>
    fetch("/rpc", {
      method: "POST",
      headers: { "content-type": "application/ndjson" },
      body: `${JSON.stringify(request)}\n`,
      signal: connection.signal,
    }),
  ).pipe(Effect.filterOrElse(({ status }) => status === 200, refused))
  return (yield* Effect.fromNullable(body)).pipeThrough(new TextDecoderStream()).getReader()
})

type Deliver = (reply: RpcMessage.FromServerEncoded) => Effect.Effect<void>

const unread = { done: false, halfLine: "", hasExit: false }

/** Delivers each line as it arrives. A response that ends with no exit was cut short. */
const deliverLines = (reader: ReadableStreamDefaultReader<string>, deliver: Deliver) =>
  Effect.iterate(unread, {
    while: ({ done }) => !done,
    body: Effect.fnUntraced(function* ({ halfLine, hasExit }: typeof unread) {
      const { done, value = "" } = yield* attempt(() => reader.read())
      const lines = (halfLine + value).split("\n")
      const replies = yield* Effect.forEach(Array.dropRight(lines, 1), (it) => decodeReply(it))
      yield* Effect.forEach(replies, deliver)
      const isExit = Predicate.isTagged("Exit")
      return { done, halfLine: lines.at(-1) ?? "", hasExit: hasExit || replies.some(isExit) }
    }),
  }).pipe(Effect.filterOrFail(({ hasExit }) => hasExit, lost))

/**
 * RPC over HTTP, one call a request. The library's own protocol ignores the status, and waits
 * for ever on a response that is cut short. `HttpClient` and `Stream` would weigh on the first page.
 */
export const ProtocolLive = Layer.effect(
  RpcClient.Protocol,
  RpcClient.Protocol.make((deliver) =>
    Effect.succeed({
      supportsAck: false,
      supportsTransferables: false,
      send: Match.type<RpcMessage.FromClientEncoded>().pipe(
        Match.tag("Request", (request) =>
          post(request).pipe(
            Effect.flatMap((reader) => deliverLines(reader, deliver)),
            Effect.catchTags({ NoSuchElementException: lost, ParseError: lost }),
            Effect.asVoid,
            Effect.scoped,
          ),
        ),
        Match.orElse(() => Effect.void),
      ),
    }),
  ),
)
