import { AppRpcs } from "@app/domain/app-rpcs"
import {
  Cookies,
  HttpBody,
  HttpClient,
  type HttpClientError,
  HttpClientRequest,
  HttpClientResponse,
} from "@effect/platform"
import { RpcClient, RpcSerialization } from "@effect/rpc"
import { Effect } from "effect"

export const firstAdmin = { email: "first.admin@example.com", password: "a long first password" }

export const postSession = (
  url: string,
  credentials: typeof firstAdmin,
): Effect.Effect<
  HttpClientResponse.HttpClientResponse,
  HttpClientError.HttpClientError,
  HttpClient.HttpClient
> => HttpClient.post(`${url}/api/session`, { body: HttpBody.unsafeJson(credentials) })

/** `rpc` is the typed client, and `http` takes paths. Both send these headers. */
export const clientsFor = Effect.fnUntraced(function* (
  url: string,
  headers: Record<string, string>,
) {
  const http = HttpClient.mapRequest(
    yield* HttpClient.HttpClient,
    HttpClientRequest.setHeaders(headers),
  )
  const under = (base: string) => HttpClient.mapRequest(http, HttpClientRequest.prependUrl(base))

  const rpc = yield* RpcClient.make(AppRpcs).pipe(
    Effect.provideServiceEffect(
      RpcClient.Protocol,
      RpcClient.makeProtocolHttp(under(`${url}/rpc`)),
    ),
    Effect.provideService(RpcSerialization.RpcSerialization, RpcSerialization.ndjson),
  )
  return { rpc, http: under(url) }
})

export type RemoteRpc = Effect.Effect.Success<ReturnType<typeof clientsFor>>["rpc"]

export const signIn = Effect.fnUntraced(function* (url: string) {
  const session = yield* Effect.flatMap(
    postSession(url, firstAdmin),
    HttpClientResponse.filterStatusOk,
  )
  return yield* clientsFor(url, { cookie: Cookies.toCookieHeader(session.cookies) })
})
