import { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountRpcs } from "@app/domain/features/service-accounts/service-account-rpcs"
import { Layer } from "effect"
import { MoveService } from "./move-service.ts"
import { ServiceAccountService } from "./service-account-service.ts"

export const ServiceAccountHandlersLive = ServiceAccountRpcs.toLayer({
  "serviceAccount.create": (request) => ServiceAccountService.create(request),
  "serviceAccount.list": ({ personId }) => ServiceAccountService.list(personId),
  "serviceAccount.update": ({ details, ...ref }) => ServiceAccountService.update(ref, details),
  "serviceAccount.suspend": ({ since, reason, ...ref }) =>
    ServiceAccountService.suspend(ref, new Suspended({ since, reason })),
  "serviceAccount.resume": (ref) => ServiceAccountService.resume(ref),
  "serviceAccount.close": ({ closedOn, ...ref }) =>
    ServiceAccountService.close(ref, new Closed({ closedOn })),
  "serviceAccount.move": (move) => MoveService.move(move),
  "serviceAccount.holders": (use) => ServiceAccountService.holders(use),
}).pipe(Layer.provide([ServiceAccountService.Default, MoveService.Default]))
