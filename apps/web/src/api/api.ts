import { AppRpcs } from "@app/domain/app-rpcs"
import { Atom } from "@effect-atom/atom-react"
import { RpcClient } from "@effect/rpc"
import type { RpcClientError } from "@effect/rpc/RpcClientError"
import { Context, Layer } from "effect"
import { ProtocolLive } from "./protocol.ts"

/** @public Released from here. It lives apart, to stay out of the first page. */
export { FetchLive } from "./fetch.ts"

export type Client = RpcClient.FromGroup<typeof AppRpcs, RpcClientError>

/** The one RPC client. */
export class Api extends Context.Tag("Api")<Api, Client>() {}

const ApiLive = Layer.scoped(Api, RpcClient.make(AppRpcs, { disableTracing: true })).pipe(
  Layer.provide(ProtocolLive),
)

export const runtime = Atom.keepAlive(Atom.runtime(ApiLive))
