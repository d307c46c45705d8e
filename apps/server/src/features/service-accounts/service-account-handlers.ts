import { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountRpcs } from "@app/domain/features/service-accounts/service-account-rpcs"
import { Layer } from "effect"
import { authorize, Permit } from "../../auth/permit.ts"
import { MoveService } from "./move-service.ts"
import { ServiceAccountService } from "./service-account-service.ts"

export const ServiceAccountHandlersLive = ServiceAccountRpcs.toLayer({
  "serviceAccount.create": (request) =>
    ServiceAccountService.create(request).pipe(authorize(Permit.edit)),
  "serviceAccount.list": ({ personId }) =>
    ServiceAccountService.list(personId).pipe(authorize(Permit.read)),
  "serviceAccount.update": ({ details, ...ref }) =>
    ServiceAccountService.update(ref, details).pipe(authorize(Permit.edit)),
  "serviceAccount.suspend": ({ since, reason, ...ref }) =>
    ServiceAccountService.suspend(ref, new Suspended({ since, reason })).pipe(
      authorize(Permit.edit),
    ),
  "serviceAccount.resume": (ref) => ServiceAccountService.resume(ref).pipe(authorize(Permit.edit)),
  "serviceAccount.close": ({ closedOn, ...ref }) =>
    ServiceAccountService.close(ref, new Closed({ closedOn })).pipe(authorize(Permit.edit)),
  "serviceAccount.move": (move) => MoveService.move(move).pipe(authorize(Permit.edit)),
  "serviceAccount.holders": (use) =>
    ServiceAccountService.holders(use).pipe(authorize(Permit.read)),
}).pipe(Layer.provide([ServiceAccountService.Default, MoveService.Default]))
