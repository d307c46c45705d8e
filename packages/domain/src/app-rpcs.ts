import type { RpcGroup } from "@effect/rpc"
import { ChangeRpcs } from "./app-changes.ts"
import { parts } from "./app-parts.ts"
import { Supervision } from "./calls/supervision.ts"

const groups = parts.map(({ rpcs }) => rpcs)

// Not a class, from which the compiler infers the calls member by member, and gives up at about 150.
export const AppRpcs = ChangeRpcs.merge(...groups).middleware(Supervision)

export type AppRpc = RpcGroup.Rpcs<typeof AppRpcs>
