import { AppApi } from "@app/domain/app-api"
import { Atom } from "@effect-atom/atom-react"
import { HttpApiClient, HttpClientError } from "@effect/platform"
import type { RpcClientError } from "@effect/rpc/RpcClientError"
import { type Duration, Effect, ParseResult } from "effect"
import { FetchLive } from "./api.ts"
import { longestSilence, lost } from "./protocol.ts"

/** The client of the routes that aren't RPCs. */
export class Http extends Effect.Service<Http>()("Http", {
  accessors: true,
  effect: HttpApiClient.make(AppApi),
  dependencies: [FetchLive],
}) {}

export const httpRuntime = Atom.runtime(Http.Default)

const isLost = (error: unknown) =>
  HttpClientError.isHttpClientError(error) || ParseResult.isParseError(error)

/** Fails as an RPC does when no answer comes, or one that isn't the server's. */
export const request = <A, E>(
  send: (http: Http) => Effect.Effect<A, E>,
  patience: Duration.DurationInput = longestSilence,
): Effect.Effect<A, E | RpcClientError, Http> =>
  Effect.flatMap(Http, send).pipe(
    Effect.catchIf(isLost, lost),
    Effect.timeoutFail({ duration: patience, onTimeout: lost }),
  )
