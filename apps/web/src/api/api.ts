import { AppRpcs } from "@app/domain/app-rpcs"
import { Atom } from "@effect-atom/atom-react"
import { FetchHttpClient, HttpClient } from "@effect/platform"
import { RpcClient } from "@effect/rpc"
import type { RpcClientError } from "@effect/rpc/RpcClientError"
import { Context, Effect, Layer } from "effect"
import { ProtocolLive } from "./protocol.ts"

// The browser exports no spans, so it must name none as the parent of the server's.
export const FetchLive = Layer.effect(
  HttpClient.HttpClient,
  Effect.map(HttpClient.HttpClient, HttpClient.withTracerPropagation(false)),
).pipe(Layer.provide(FetchHttpClient.layer))

export type Client = RpcClient.FromGroup<typeof AppRpcs, RpcClientError>

/** The one RPC client. */
export class Api extends Context.Tag("Api")<Api, Client>() {}

const ApiLive = Layer.scoped(Api, RpcClient.make(AppRpcs, { disableTracing: true })).pipe(
  Layer.provide(ProtocolLive),
  Layer.provide(FetchLive),
)

export const runtime = Atom.keepAlive(Atom.runtime(ApiLive))
