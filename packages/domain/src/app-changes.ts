import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { parts } from "./app-parts.ts"
import { RpcAuthentication, SessionError } from "./auth/authentication.ts"
import { RpcSession } from "./auth/current-session.ts"
import { CommonError } from "./calls/common-error.ts"
import { NamedRecords } from "./changes/change-batch.ts"

export { heartbeatSeconds } from "./changes/change-batch.ts"

const names = parts.flatMap(({ topics }) => topics.map(({ name }) => name))

/** What can go stale. A write announces its topic, and the client reads again by it. */
export const Topic = Schema.Literal("staff", ...names.filter((name) => name !== "staff"))
export type Topic = typeof Topic.Type

export const ChangeBatch = Schema.Struct({
  topics: Schema.Array(Topic),
  records: Schema.optionalWith(NamedRecords, { default: () => ({}) }),
})
export type ChangeBatch = typeof ChangeBatch.Type

export class ChangeRpcs extends RpcGroup.make(
  // The first batch names every topic, so a client that reconnects has missed nothing.
  Rpc.make("change.watch", {
    payload: {},
    success: ChangeBatch,
    error: Schema.Union(SessionError, CommonError),
    stream: true,
  }),
)
  .middleware(RpcAuthentication)
  .middleware(RpcSession) {}
