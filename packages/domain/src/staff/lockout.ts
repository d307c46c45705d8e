import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"
import { StaffId } from "./staff.ts"

/** A member whose email has had too many wrong passwords or codes. */
const StaffLockout = Schema.Struct({ id: StaffId, until: Schema.DateTimeUtc })

export class StaffLockoutRpcs extends RpcGroup.make(
  Rpc.make("staff.listLockouts", {
    payload: {},
    success: Schema.Array(StaffLockout),
    error: CommonError,
  }),
).middleware(RpcAuthentication) {}
