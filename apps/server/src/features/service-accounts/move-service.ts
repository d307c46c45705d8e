import { Closed } from "@app/domain/features/service-accounts/account-status"
import {
  SameHolderError,
  ServiceAccountIdTakenError,
} from "@app/domain/features/service-accounts/service-account-errors"
import { checkOpen } from "@app/domain/features/service-accounts/service-account-rules"
import type { Move } from "@app/domain/features/service-accounts/service-account"
import { Effect } from "effect"
import { authorize } from "../../auth/actor.ts"
import { transactions } from "../../database/transaction.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"
import { ServiceAccountService } from "./service-account-service.ts"

/** Move out, move in: both happen, or neither. */
export class MoveService extends Effect.Service<MoveService>()("MoveService", {
  accessors: true,
  dependencies: [ServiceAccountService.Default, ServiceAccountRepo.Default, PersonRepo.Default],
  effect: Effect.gen(function* () {
    const service = yield* ServiceAccountService
    const accounts = yield* ServiceAccountRepo
    const persons = yield* PersonRepo
    const inTransaction = yield* transactions

    const move = Effect.fn("MoveService.move")(function* (request: Move) {
      const { newId, personId, movedOn, ...ref } = request
      const actor = yield* authorize("persons.edit")
      const before = yield* Effect.tap(accounts.getAt(actor, ref), checkOpen)

      // In one order, or two persons who swap homes would deadlock.
      yield* Effect.forEach([before.personId, personId].toSorted(), (id) => persons.lock(actor, id))
      const holder = yield* Effect.filterOrFail(
        persons.get(actor, personId),
        ({ id }) => id !== before.personId,
        () => new SameHolderError({ accountId: ref.id }),
      )

      const closed = yield* service.close(ref, new Closed({ closedOn: movedOn }))
      const details = { ...before.details, openedOn: movedOn }
      const { record } = yield* Effect.filterOrFail(
        service.openFor(holder, { id: newId, details }),
        ({ isNew }) => isNew,
        () => new ServiceAccountIdTakenError({ accountId: newId }),
      )
      return { closed, opened: record }
    }, inTransaction)

    return { move }
  }),
}) {}
