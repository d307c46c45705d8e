import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"
import { MailBody } from "./mail-message.ts"
import { MailMode } from "./mail-mode.ts"

export const Delivery = Schema.Union(
  Schema.TaggedStruct("Waiting", {
    nextAttemptAt: Schema.DateTimeUtc,
    reason: Schema.OptionFromNullOr(Schema.String),
  }),
  Schema.TaggedStruct("Sent", {}),
  Schema.TaggedStruct("Failed", { reason: Schema.String }),
  Schema.TaggedStruct("Kept", { body: MailBody }),
)
export type Delivery = typeof Delivery.Type

export const OutboxEntry = Schema.Struct({
  id: Schema.UUID,
  createdAt: Schema.DateTimeUtc,
  to: Schema.String,
  subject: Schema.String,
  delivery: Delivery,
})
export type OutboxEntry = typeof OutboxEntry.Type

export class MailOutboxRpcs extends RpcGroup.make(
  Rpc.make("_mail.list", {
    payload: {},
    success: Schema.Struct({
      mode: MailMode,
      publicUrl: Schema.OptionFromNullOr(Schema.String),
      entries: Schema.Array(OutboxEntry),
    }),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
