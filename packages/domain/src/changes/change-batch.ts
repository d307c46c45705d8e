import { Schema } from "effect"

/** A quiet stream sends an empty batch this often, so that both ends can tell it from a dead one. */
export const heartbeatSeconds = 10

/**
 * For each topic, the IDs of the records that changed and of those that they refer to. Where a
 * changed topic has no entry, any of its records may have changed.
 */
export const NamedRecords = Schema.Record({
  key: Schema.String,
  value: Schema.Array(Schema.String),
})
export type NamedRecords = typeof NamedRecords.Type
