import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../../auth/authentication.ts"
import { CommonError } from "../../calls/common-error.ts"
import { HistoryPosition, RecordEntry, RecordHistorySearch } from "../../history/record-history.ts"
import { addedField } from "../service-accounts/added-field.ts"
import { ServiceKind } from "../service-accounts/service.ts"
import { Holder, PersonId } from "./person.ts"

/** @public `@app/domain/history/history-entry` is this module, and was released with these. */
export { FieldChange, HistoryPosition } from "../../history/record-history.ts"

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

/** What an entry is more exactly, where `HistoryAction`, a closed list, has no word for it. */
export const AccountEvent = Schema.Literal(
  "MovedTo",
  "MovedFrom",
  "MovePostponed",
  "MoveCancelled",
  "ClosingChanged",
)
export type AccountEvent = typeof AccountEvent.Type

/** A change to a person, or to one of their accounts. */
export class HistoryEntry extends Schema.Class<HistoryEntry>("HistoryEntry")({
  ...RecordEntry.fields,
  action: HistoryAction,
  /** As it was then. */
  account: Schema.OptionFromNullOr(
    Schema.Struct({ kind: ServiceKind, meterNumber: Schema.String }),
  ),
  event: addedField(AccountEvent),
  /** The other person of a move, unless they have been deleted. */
  otherPerson: addedField(Holder),
}) {}

export const HistorySearch = Schema.Struct({
  personId: PersonId,
  ...RecordHistorySearch.omit("id").fields,
})
export type HistorySearch = typeof HistorySearch.Type

export class HistoryRpcs extends RpcGroup.make(
  Rpc.make("history.list", {
    payload: HistorySearch,
    success: Schema.Struct({
      items: Schema.Array(HistoryEntry),
      nextCursor: Schema.OptionFromNullOr(HistoryPosition),
    }),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
