import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { RpcSession } from "../auth/current-session.ts"
import { DatabaseError } from "../calls/fault-errors.ts"

export const SessionId = Schema.UUID.pipe(Schema.brand("@App/SessionId"))
export type SessionId = typeof SessionId.Type

export class OwnSession extends Schema.Class<OwnSession>("OwnSession")({
  id: SessionId,
  current: Schema.Boolean,
  device: Schema.OptionFromNullOr(Schema.String),
  /** Unknown for a session that is older than its column. */
  signedInAt: Schema.OptionFromNullOr(Schema.DateTimeUtc),
  expiresAt: Schema.DateTimeUtc,
}) {}

export class OwnSessionRpcs extends RpcGroup.make(
  Rpc.make("staff.listSessions", {
    payload: {},
    success: Schema.Array(OwnSession),
    error: DatabaseError,
  }),
  Rpc.make("staff.endSession", { payload: { id: SessionId }, error: DatabaseError }),
  Rpc.make("staff.endOtherSessions", { payload: {}, error: DatabaseError }),
)
  .middleware(RpcAuthentication)
  .middleware(RpcSession) {}
