import { RpcMiddleware } from "@effect/rpc"
import { Context, Schema } from "effect"
import { PermissionDeniedError } from "../calls/common-error.ts"
import { DatabaseError } from "../calls/fault-errors.ts"
import type { Staff } from "./staff-member.ts"
import { NotSignedInError, SessionExpiredError, TwoStepRequiredError } from "./auth-errors.ts"

export class CurrentStaff extends Context.Tag("CurrentStaff")<CurrentStaff, Staff>() {}

export const SessionError = Schema.Union(
  NotSignedInError,
  SessionExpiredError,
  TwoStepRequiredError,
  ...DatabaseError.members,
)

/** A token is also refused the calls that are out of its reach. */
export const AuthenticationError = Schema.Union(...SessionError.members, PermissionDeniedError)

/** Marks the RPCs that are open to staff who have yet to set up a required second step. */
export class BeforeTwoStep extends Context.Reference<BeforeTwoStep>()("BeforeTwoStep", {
  defaultValue: () => false,
}) {}

export class RpcAuthentication extends RpcMiddleware.Tag<RpcAuthentication>()("RpcAuthentication", {
  provides: CurrentStaff,
  failure: AuthenticationError,
}) {}
