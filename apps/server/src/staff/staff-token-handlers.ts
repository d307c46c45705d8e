import { StaffTokenRpcs } from "@app/domain/staff/staff-token"
import { Layer } from "effect"
import { StaffTokenService } from "./staff-token-service.ts"

export const StaffTokenHandlersLive = StaffTokenRpcs.toLayer({
  "staff.createToken": (request) => StaffTokenService.create(request),
  "staff.listTokens": () => StaffTokenService.list(),
  "staff.revokeToken": ({ id }) => StaffTokenService.revoke(id),
}).pipe(Layer.provide(StaffTokenService.Default))
