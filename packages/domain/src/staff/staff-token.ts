import { HttpApiSchema } from "@effect/platform"
import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { NotSignedInError, TooManyAttemptsError } from "../auth/auth-errors.ts"
import { RpcAuthentication } from "../auth/authentication.ts"
import { RpcSession } from "../auth/current-session.ts"
import { Password } from "../auth/password.ts"
import { CommonError } from "../calls/common-error.ts"
import { InvalidPayloadError } from "../calls/request-errors.ts"
import { CalendarDate } from "../values/calendar-date.ts"
import { sentence } from "../values/error-fields.ts"
import { Text } from "../values/text.ts"
import { WrongPasswordError } from "./staff-errors.ts"

export const StaffTokenId = Schema.UUID.pipe(Schema.brand("@App/StaffTokenId"))
export type StaffTokenId = typeof StaffTokenId.Type

/** It works to the end of `expiresOn`, in the server's `TIME_ZONE`. */
export const NewStaffToken = Schema.Struct({
  name: Text,
  readOnly: Schema.Boolean,
  expiresOn: Schema.OptionFromNullOr(CalendarDate),
  password: Password,
})
export type NewStaffToken = typeof NewStaffToken.Type

/** Lets a program act as its member. Only the reply to its creation holds its secret. */
export class StaffToken extends Schema.Class<StaffToken>("StaffToken")({
  id: StaffTokenId,
  name: Schema.String,
  readOnly: Schema.Boolean,
  expiresOn: Schema.OptionFromNullOr(CalendarDate),
  expired: Schema.Boolean,
  createdAt: Schema.DateTimeUtc,
  /** To the minute. */
  lastUsedAt: Schema.OptionFromNullOr(Schema.DateTimeUtc),
}) {}

export class TooManyStaffTokensError extends Schema.TaggedError<TooManyStaffTokensError>()(
  "TooManyStaffTokensError",
  { limit: Schema.Int, message: sentence("You have too many tokens. Revoke one first.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class StaffTokenRpcs extends RpcGroup.make(
  Rpc.make("staff.createToken", {
    payload: NewStaffToken,
    success: Schema.Struct({ id: StaffTokenId, token: Schema.Redacted(Schema.String) }),
    error: Schema.Union(
      WrongPasswordError,
      TooManyAttemptsError,
      TooManyStaffTokensError,
      NotSignedInError,
      InvalidPayloadError,
      CommonError,
    ),
  }).middleware(RpcSession),
  Rpc.make("staff.listTokens", {
    payload: {},
    success: Schema.Array(StaffToken),
    error: CommonError,
  }),
  Rpc.make("staff.revokeToken", { payload: { id: StaffTokenId }, error: CommonError }),
).middleware(RpcAuthentication) {}
