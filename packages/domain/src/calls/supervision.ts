import { RpcMiddleware } from "@effect/rpc"
import { Schema } from "effect"
import { ServerFaultError } from "./fault-errors.ts"
import { InvalidPayloadError } from "./request-errors.ts"

/** Wraps every RPC, to trace and count it, and to keep its defects on the server. */
export class Supervision extends RpcMiddleware.Tag<Supervision>()("Supervision", {
  wrap: true,
  failure: Schema.Union(InvalidPayloadError, ServerFaultError),
}) {}
