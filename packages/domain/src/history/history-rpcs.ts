import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"
import { PersonId } from "../features/persons/person.ts"
import { HistoryEntry, HistoryPosition } from "./history-entry.ts"

export const HistorySearch = Schema.Struct({
  personId: PersonId,
  cursor: Schema.OptionFromNullOr(HistoryPosition),
  limit: Schema.Int.pipe(Schema.between(1, 100)),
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
