import { Rpc, RpcGroup } from "@effect/rpc"
import { Option, Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"

/** An entry's place in the history. It is a 64-bit count, so it travels as digits. */
export const HistoryPosition = Schema.String.pipe(
  Schema.pattern(/^[0-9]{1,18}$/, {
    message: () => "Pass the nextCursor of an earlier page, or null.",
  }),
  Schema.brand("@App/HistoryPosition"),
)
export type HistoryPosition = typeof HistoryPosition.Type

/** `field` is a path such as `address.city`. A union's own path holds its tag. */
export const FieldChange = Schema.Struct({
  field: Schema.String,
  before: Schema.OptionFromNullOr(Schema.String),
  after: Schema.OptionFromNullOr(Schema.String),
})
export type FieldChange = typeof FieldChange.Type

/** `action` is `Created`, `Updated` or `Deleted`, unless the feature names its own. */
export class RecordEntry extends Schema.Class<RecordEntry>("RecordEntry")({
  position: HistoryPosition,
  at: Schema.DateTimeUtc,
  author: Schema.String,
  /** The name of the author's token, when the change came by one. */
  token: Schema.optionalWith(Schema.String, { as: "Option", nullable: true }).pipe(
    Schema.withConstructorDefault(Option.none<string>),
  ),
  action: Schema.String,
  changes: Schema.Array(FieldChange),
  /** The same, with each value as the JSON that was stored, so that its type isn't lost. */
  jsonChanges: Schema.optionalWith(Schema.Array(FieldChange), { default: () => [] }),
}) {}

export const RecordHistorySearch = Schema.Struct({
  id: Schema.UUID,
  cursor: Schema.OptionFromNullOr(HistoryPosition),
  limit: Schema.Int.pipe(Schema.between(1, 100)),
})
export type RecordHistorySearch = typeof RecordHistorySearch.Type

export class RecordHistoryRpcs extends RpcGroup.make(
  Rpc.make("history.ofRecord", {
    payload: RecordHistorySearch,
    success: Schema.Struct({
      items: Schema.Array(RecordEntry),
      nextCursor: Schema.OptionFromNullOr(HistoryPosition),
    }),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
