import { AppApi } from "@app/domain/app-api"
import { Atom } from "@effect-atom/atom-react"
import { HttpApiClient, HttpClient, HttpClientError, HttpClientResponse } from "@effect/platform"
import type { RpcClientError } from "@effect/rpc/RpcClientError"
import { Context, type Duration, Effect, Layer, ParseResult, Schema } from "effect"
import { FetchLive } from "./fetch.ts"
import { isRefusal, longestSilence, lost, refusedByProxy } from "./protocol.ts"

const decodeOwnError = Schema.decode(Schema.parseJson(Schema.Struct({ _tag: Schema.String })))

// A body can be read in only one form, and the client goes on to read it as bytes.
const readOwnError = (response: HttpClientResponse.HttpClientResponse) =>
  Effect.flatMap(response.arrayBuffer, (bytes) => decodeOwnError(new TextDecoder().decode(bytes)))

// Left to the route's own errors, a proxy's would fail to parse, and its status would be lost.
const sortOutForeignRefusals = HttpClient.filterOrElse(
  ({ status }) => !isRefusal(status),
  (response) =>
    readOwnError(response).pipe(
      Effect.as(response),
      Effect.catchTag("ParseError", () => HttpClientResponse.filterStatusOk(response)),
    ),
)

const makeClient = HttpApiClient.make(AppApi, { transformClient: sortOutForeignRefusals })

type Client = Effect.Effect.Success<typeof makeClient>

/** The client of the routes that aren't RPCs. */
export class Http extends Context.Tag("Http")<Http, Client>() {}

const HttpLive = Layer.effect(Http, makeClient).pipe(Layer.provide(FetchLive))

export const httpRuntime = Atom.runtime(HttpLive)

const isForeignRefusal = <E>(error: E): error is E & HttpClientError.ResponseError =>
  error instanceof HttpClientError.ResponseError && isRefusal(error.response.status)

const isLost = (error: unknown) =>
  HttpClientError.isHttpClientError(error) || ParseResult.isParseError(error)

/** Fails as an RPC does when no answer comes, or one that isn't the server's. */
export const request = <A, E>(
  send: (http: Client) => Effect.Effect<A, E>,
  patience: Duration.DurationInput = longestSilence,
): Effect.Effect<A, E | RpcClientError, Http> =>
  Effect.flatMap(Http, send).pipe(
    Effect.catchIf(isForeignRefusal, ({ response }) => refusedByProxy(response.status)),
    Effect.catchIf(isLost, lost),
    Effect.timeoutFail({ duration: patience, onTimeout: lost }),
  )
