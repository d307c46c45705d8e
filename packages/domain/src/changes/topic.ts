import { Schema } from "effect"

/** What can go stale. A table's trigger announces its topic, and the client refetches by it. */
export const Topic = Schema.Literal("staff", "persons", "serviceAccounts", "imports")
export type Topic = typeof Topic.Type

/** A quiet stream sends an empty batch this often, so that both ends can tell it from a dead one. */
export const heartbeatSeconds = 10
