import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { parts } from "./app-parts.ts"
import { RpcAuthentication, SessionError } from "./auth/authentication.ts"
import { RpcSession } from "./auth/current-session.ts"
import { CommonError } from "./calls/common-error.ts"
import { NamedRecords } from "./changes/change-batch.ts"

export { heartbeatSeconds } from "./changes/change-batch.ts"

const declared = parts.map(({ topics }) => topics).flat()

const names = declared.map(({ name }) => name)

/** What can go stale. A write announces its topic, and the client reads again by it. */
export const Topic = Schema.Literal("staff", ...names.filter((name) => name !== "staff"))
export type Topic = typeof Topic.Type

// Released clients decode topics as a closed list, and don't say which they know.
const unaskedTopics: ReadonlyArray<Topic> = declared
  .filter((topic) => !topic.name.startsWith("_") && !("optIn" in topic))
  .map(({ name }) => name)

const WatchRequest = Schema.Struct({
  topics: Schema.optionalWith(Schema.Array(Topic), { default: () => unaskedTopics }),
})

export const ChangeBatch = Schema.Struct({
  topics: Schema.Array(Topic),
  records: Schema.optionalWith(NamedRecords, { default: () => ({}) }),
})
export type ChangeBatch = typeof ChangeBatch.Type

export class ChangeRpcs extends RpcGroup.make(
  // The first batch names every topic that is heard, so a client that reconnects has missed nothing.
  Rpc.make("change.watch", {
    payload: WatchRequest,
    success: ChangeBatch,
    error: Schema.Union(SessionError, CommonError),
    stream: true,
  }),
)
  .middleware(RpcAuthentication)
  .middleware(RpcSession) {}
