import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { TooManyAttemptsError } from "../auth/auth-errors.ts"
import { BeforeTwoStep, RpcAuthentication } from "../auth/authentication.ts"
import { RpcSession } from "../auth/current-session.ts"
import { NewPassword, Password } from "../auth/password.ts"
import { CommonError } from "../calls/common-error.ts"
import { InvalidPayloadError } from "../calls/request-errors.ts"
import { SearchQuery } from "../search/search.ts"
import {
  LastAdminError,
  StaffEmailAlreadyInUseError,
  StaffIdTakenError,
  StaffNotFoundError,
  StaffVersionConflictError,
  WrongPasswordError,
} from "./staff-errors.ts"
import { NewStaff, Staff, StaffDetails, StaffId, StaffName, StaffRef } from "./staff.ts"

const ChangeError = Schema.Union(
  StaffNotFoundError,
  StaffVersionConflictError,
  LastAdminError,
  CommonError,
)

// A password that is too common is refused as an invalid payload.
const NewPasswordError = Schema.Union(InvalidPayloadError, CommonError)

export class StaffRpcs extends RpcGroup.make(
  Rpc.make("staff.me", { payload: {}, success: Staff }).annotate(BeforeTwoStep, true),
  Rpc.make("staff.list", { payload: {}, success: Schema.Array(Staff), error: CommonError }),
  Rpc.make("staff.names", {
    payload: { query: SearchQuery },
    success: Schema.Array(StaffName),
    error: CommonError,
  }),
  Rpc.make("staff.nameOf", {
    payload: { id: StaffId },
    success: Schema.Struct({ ...StaffName.fields, active: Schema.Boolean }),
    error: Schema.Union(StaffNotFoundError, CommonError),
  }),
  Rpc.make("staff.create", {
    payload: NewStaff,
    success: Staff,
    error: Schema.Union(StaffIdTakenError, StaffEmailAlreadyInUseError, NewPasswordError),
  }),
  Rpc.make("staff.update", {
    payload: { ...StaffRef.fields, details: StaffDetails },
    success: Staff,
    error: Schema.Union(StaffEmailAlreadyInUseError, ChangeError),
  }),
  Rpc.make("staff.deactivate", { payload: StaffRef, success: Staff, error: ChangeError }),
  Rpc.make("staff.reactivate", { payload: StaffRef, success: Staff, error: ChangeError }),
  Rpc.make("staff.resetPassword", {
    payload: { id: StaffId, password: NewPassword },
    error: Schema.Union(StaffNotFoundError, NewPasswordError),
  }),
  Rpc.make("staff.changePassword", {
    payload: { currentPassword: Password, newPassword: NewPassword },
    error: Schema.Union(WrongPasswordError, TooManyAttemptsError, NewPasswordError),
  }).middleware(RpcSession),
).middleware(RpcAuthentication) {}
