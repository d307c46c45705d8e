import { RpcMiddleware } from "@effect/rpc"
import { Context, Schema } from "effect"
import { DatabaseError } from "../calls/fault-errors.ts"
import type { Staff } from "./staff-member.ts"
import { NotSignedInError, SessionExpiredError } from "./auth-errors.ts"

export class CurrentStaff extends Context.Tag("CurrentStaff")<CurrentStaff, Staff>() {}

export const SessionError = Schema.Union(
  NotSignedInError,
  SessionExpiredError,
  ...DatabaseError.members,
)

export class RpcAuthentication extends RpcMiddleware.Tag<RpcAuthentication>()("RpcAuthentication", {
  provides: CurrentStaff,
  failure: SessionError,
}) {}
