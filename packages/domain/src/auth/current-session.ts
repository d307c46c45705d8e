import { RpcMiddleware } from "@effect/rpc"
import { Context, type Effect, type Redacted } from "effect"
import type { SessionError } from "./authentication.ts"
import type { Staff } from "./staff-member.ts"

/** The session that a request names, which may be over or may never have been. */
export class CurrentSession extends Context.Tag("CurrentSession")<
  CurrentSession,
  {
    readonly token: Redacted.Redacted
    /** Tells who is signed in by now, for a call that outlasts its first check. */
    readonly recheck: Effect.Effect<Staff, typeof SessionError.Type>
  }
>() {}

export class RpcSession extends RpcMiddleware.Tag<RpcSession>()("RpcSession", {
  provides: CurrentSession,
}) {}
