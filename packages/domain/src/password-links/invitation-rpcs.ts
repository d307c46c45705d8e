import { Rpc, RpcGroup } from "@effect/rpc"
import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"
import { MailIsOffError } from "../mail/mail-mode.ts"
import {
  StaffEmailAlreadyInUseError,
  StaffIdTakenError,
  StaffNotFoundError,
} from "../staff/staff-errors.ts"
import { Staff, StaffDetails, StaffId } from "../staff/staff.ts"
import { sentence } from "../values/error-fields.ts"

export const Invitee = Schema.Struct({ id: StaffId, details: StaffDetails })
export type Invitee = typeof Invitee.Type

export class StaffNotInvitableError extends Schema.TaggedError<StaffNotInvitableError>()(
  "StaffNotInvitableError",
  {
    staffId: StaffId,
    message: sentence("A deactivated member, or one of the demo's logins, can't be sent a link."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class StaffInvitationRpcs extends RpcGroup.make(
  // A repeat gives the same member, and mails nothing more.
  Rpc.make("staff.invite", {
    payload: Invitee,
    success: Staff,
    error: Schema.Union(
      StaffIdTakenError,
      StaffEmailAlreadyInUseError,
      MailIsOffError,
      CommonError,
    ),
  }),
  Rpc.make("staff.inviteAgain", {
    payload: { id: StaffId },
    error: Schema.Union(StaffNotFoundError, StaffNotInvitableError, MailIsOffError, CommonError),
  }),
).middleware(RpcAuthentication) {}
