import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { TooManyAttemptsError, TwoStepRequiredError } from "../auth/auth-errors.ts"
import { BeforeTwoStep, RpcAuthentication } from "../auth/authentication.ts"
import { Code } from "../auth/credentials.ts"
import { RpcSession } from "../auth/current-session.ts"
import { Password } from "../auth/password.ts"
import { CommonError } from "../calls/common-error.ts"
import {
  StaffNotFoundError,
  TwoStepNotStartedError,
  WrongCodeError,
  WrongPasswordError,
} from "./staff-errors.ts"
import { StaffId } from "./staff.ts"

export const TwoStepStatus = Schema.Struct({
  required: Schema.Boolean,
  enabled: Schema.Boolean,
  recoveryCodesLeft: Schema.Int,
})
export type TwoStepStatus = typeof TwoStepStatus.Type

const SetUpRpcs = RpcGroup.make(
  Rpc.make("staff.twoStep", { payload: {}, success: TwoStepStatus, error: CommonError }),
  Rpc.make("staff.startTwoStep", {
    payload: { password: Password },
    success: Schema.Struct({ uri: Schema.Redacted(Schema.String) }),
    error: Schema.Union(WrongPasswordError, TooManyAttemptsError, CommonError),
  }),
  Rpc.make("staff.confirmTwoStep", {
    payload: { code: Code },
    success: Schema.Struct({ recoveryCodes: Schema.Array(Code) }),
    error: Schema.Union(WrongCodeError, TwoStepNotStartedError, TooManyAttemptsError, CommonError),
  }),
).annotateRpcs(BeforeTwoStep, true)

export class TwoStepRpcs extends SetUpRpcs.add(
  Rpc.make("staff.stopTwoStep", {
    payload: { password: Password },
    error: Schema.Union(
      WrongPasswordError,
      TwoStepRequiredError,
      TooManyAttemptsError,
      CommonError,
    ),
  }),
  Rpc.make("staff.listTwoStep", {
    payload: {},
    success: Schema.Array(StaffId),
    error: CommonError,
  }),
  Rpc.make("staff.resetTwoStep", {
    payload: { id: StaffId },
    error: Schema.Union(StaffNotFoundError, CommonError),
  }),
)
  .middleware(RpcAuthentication)
  .middleware(RpcSession) {}
