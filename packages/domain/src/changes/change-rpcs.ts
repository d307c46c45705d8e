import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication, SessionError } from "../auth/authentication.ts"
import { CommonError } from "../calls/common-error.ts"
import { Topic } from "./topic.ts"

export class ChangeRpcs extends RpcGroup.make(
  // The first batch names every topic, so a client that reconnects has missed nothing.
  Rpc.make("change.watch", {
    payload: {},
    success: Schema.Struct({ topics: Schema.Array(Topic) }),
    error: Schema.Union(SessionError, CommonError),
    stream: true,
  }),
).middleware(RpcAuthentication) {}
