import type { RpcGroup } from "@effect/rpc"
import { ChangeRpcs } from "./app-changes.ts"
import { parts } from "./app-parts.ts"
import { Supervision } from "./calls/supervision.ts"

const groups = parts.map(({ rpcs }) => rpcs)

export class AppRpcs extends ChangeRpcs.merge(...groups).middleware(Supervision) {}

export type AppRpc = RpcGroup.Rpcs<typeof AppRpcs>
