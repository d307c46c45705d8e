import { RpcGroup } from "@effect/rpc"
import { Supervision } from "./calls/supervision.ts"
import { ChangeRpcs } from "./changes/change-rpcs.ts"
import { HistoryRpcs } from "./history/history-rpcs.ts"
import { ImportRpcs } from "./features/imports/import-rpcs.ts"
import { PersonRpcs } from "./features/persons/person-rpcs.ts"
import { ServiceAccountRpcs } from "./features/service-accounts/service-account-rpcs.ts"
import { StaffRpcs } from "./staff/staff-rpcs.ts"

export class AppRpcs extends RpcGroup.make()
  .merge(StaffRpcs)
  .merge(ChangeRpcs)
  .merge(PersonRpcs)
  .merge(ServiceAccountRpcs)
  .merge(HistoryRpcs)
  .merge(ImportRpcs)
  .middleware(Supervision) {}

export type AppRpc = RpcGroup.Rpcs<typeof AppRpcs>
