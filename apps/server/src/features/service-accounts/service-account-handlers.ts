import { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountRpcs } from "@app/domain/features/service-accounts/service-account-rpcs"
import { Layer } from "effect"
import { AccountStatusService } from "./account-status-service.ts"
import { MoveService } from "./move-service.ts"
import { ServiceAccountService } from "./service-account-service.ts"

export const ServiceAccountHandlersLive = ServiceAccountRpcs.toLayer({
  "serviceAccount.get": ({ id }) => ServiceAccountService.get(id),
  "serviceAccount.list": ({ personId }) => ServiceAccountService.list(personId),
  "serviceAccount.page": (search) => ServiceAccountService.page(search),
  "serviceAccount.holders": (use) => ServiceAccountService.holders(use),
  "serviceAccount.create": (request) => ServiceAccountService.create(request),
  "serviceAccount.update": ({ details, ...ref }) => ServiceAccountService.update(ref, details),
  "serviceAccount.suspend": ({ since, reason, ...ref }) =>
    AccountStatusService.suspend(ref, new Suspended({ since, reason })),
  "serviceAccount.resume": (ref) => AccountStatusService.resume(ref),
  "serviceAccount.close": ({ closedOn, ...ref }) =>
    AccountStatusService.close(ref, new Closed({ closedOn })),
  "serviceAccount.changeClosing": ({ closedOn, ...ref }) =>
    AccountStatusService.changeClosing(ref, closedOn),
  "serviceAccount.move": (move) => MoveService.move(move),
  "serviceAccount.postponeMove": ({ movedOn, ...ref }) => MoveService.postpone(ref, movedOn),
  "serviceAccount.cancelMove": (ref) => MoveService.cancel(ref),
}).pipe(
  Layer.provide([ServiceAccountService.Default, AccountStatusService.Default, MoveService.Default]),
)
