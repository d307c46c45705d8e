import { RpcMiddleware } from "@effect/rpc"
import { Context, Schema } from "effect"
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

/** Marks the RPCs that are open to staff who have yet to set up a required second step. */
export class BeforeTwoStep extends Context.Reference<BeforeTwoStep>()("BeforeTwoStep", {
  defaultValue: () => false,
}) {}

export class RpcAuthentication extends RpcMiddleware.Tag<RpcAuthentication>()("RpcAuthentication", {
  provides: CurrentStaff,
  failure: SessionError,
}) {}
