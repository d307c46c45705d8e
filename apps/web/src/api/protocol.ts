import { HttpBody, HttpClient, HttpClientResponse } from "@effect/platform"
import { RpcClient, type RpcMessage } from "@effect/rpc"
import { RpcClientError } from "@effect/rpc/RpcClientError"
import { heartbeatSeconds } from "@app/domain/app-changes"
import { Duration, Effect, Layer, Match, Predicate, Schema, Stream } from "effect"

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

const Refusal = Schema.Struct({ message: Schema.String })

const refused = (response: HttpClientResponse.HttpClientResponse) =>
  HttpClientResponse.schemaBodyJson(Refusal)(response).pipe(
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

const repliesTo = (http: HttpClient.HttpClient, request: RpcMessage.RequestEncoded) =>
  http
    .post("/rpc", { body: HttpBody.text(`${JSON.stringify(request)}\n`, "application/ndjson") })
    .pipe(
      Effect.filterOrElse(({ status }) => status === 200, refused),
      HttpClientResponse.stream,
      Stream.timeoutFail(lost, longestSilence),
      Stream.decodeText(),
      Stream.splitLines,
      Stream.mapEffect((line) => decodeReply(line)),
    )

/**
 * RPC over HTTP, one call a request. The library's own protocol ignores the status, and waits
 * for ever on a response that is cut short.
 */
export const ProtocolLive = Layer.effect(
  RpcClient.Protocol,
  RpcClient.Protocol.make((deliver) =>
    Effect.map(HttpClient.HttpClient, (http) => ({
      supportsAck: false,
      supportsTransferables: false,
      send: Match.type<RpcMessage.FromClientEncoded>().pipe(
        Match.tag("Request", (request) =>
          repliesTo(http, request).pipe(
            Stream.tap(deliver),
            Stream.filter(Predicate.isTagged("Exit")),
            Stream.runCount,
            Effect.filterOrFail((exits) => exits > 0, lost),
            Effect.catchTags({ RequestError: lost, ResponseError: lost, ParseError: lost }),
            Effect.asVoid,
          ),
        ),
        Match.orElse(() => Effect.void),
      ),
    })),
  ),
)
