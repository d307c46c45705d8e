import { Closed } from "@app/domain/features/service-accounts/account-status"
import {
  SameHolderError,
  ServiceAccountIdTakenError,
} from "@app/domain/features/service-accounts/service-account-errors"
import { checkOpen } from "@app/domain/features/service-accounts/service-account-rules"
import type { Move } from "@app/domain/features/service-accounts/service-account"
import { Effect } from "effect"
import { Permit } from "../../auth/permit.ts"
import { transactions } from "../../database/transaction.ts"
import { personStore } from "../persons/person-store.ts"
import { ServiceAccountService } from "./service-account-service.ts"
import { serviceAccountStore } from "./service-account-store.ts"

/** Move out, move in: both happen, or neither. */
export class MoveService extends Effect.Service<MoveService>()("MoveService", {
  accessors: true,
  dependencies: [ServiceAccountService.Default],
  effect: Effect.gen(function* () {
    const service = yield* ServiceAccountService
    const accounts = yield* serviceAccountStore
    const persons = yield* personStore
    const inTransaction = yield* transactions

    const move = Effect.fn("MoveService.move")(function* (request: Move) {
      const { newId, personId, movedOn, ...ref } = request
      yield* Permit.edit
      const before = yield* Effect.tap(accounts.getAt(ref), checkOpen)

      // In one order, or two persons who swap homes would deadlock.
      yield* Effect.forEach([before.personId, personId].toSorted(), persons.lock)
      const holder = yield* Effect.filterOrFail(
        persons.get(personId),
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
