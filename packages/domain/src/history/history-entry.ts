import { Schema } from "effect"
import { ServiceKind } from "../features/service-accounts/service.ts"

export const HistoryAction = Schema.Literal(
  "PersonCreated",
  "PersonImported",
  "PersonUpdated",
  "PersonDeleted",
  "AccountOpened",
  "AccountUpdated",
  "AccountSuspended",
  "AccountResumed",
  "AccountClosed",
)
export type HistoryAction = typeof HistoryAction.Type

/** An entry's place in the history. It is a 64-bit count, so it travels as digits. */
export const HistoryPosition = Schema.String.pipe(
  Schema.pattern(/^[0-9]{1,18}$/, {
    message: () => "Pass the nextCursor of an earlier page, or null.",
  }),
  Schema.brand("@App/HistoryPosition"),
)
export type HistoryPosition = typeof HistoryPosition.Type

/** `field` is a path such as `address.city`. A union's own path, `status`, holds its tag. */
export const FieldChange = Schema.Struct({
  field: Schema.String,
  before: Schema.OptionFromNullOr(Schema.String),
  after: Schema.OptionFromNullOr(Schema.String),
})
export type FieldChange = typeof FieldChange.Type

export class HistoryEntry extends Schema.Class<HistoryEntry>("HistoryEntry")({
  position: HistoryPosition,
  at: Schema.DateTimeUtc,
  author: Schema.String,
  action: HistoryAction,
  account: Schema.OptionFromNullOr(
    Schema.Struct({ kind: ServiceKind, meterNumber: Schema.String }),
  ),
  changes: Schema.Array(FieldChange),
}) {}
