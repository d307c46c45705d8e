import type { PersonId } from "@app/domain/features/persons/person"
import { phaseOn, withClosing } from "@app/domain/features/service-accounts/account-on-day"
import { NoMoveAheadError } from "@app/domain/features/service-accounts/account-status-errors"
import { checkArrival, checkMovable } from "@app/domain/features/service-accounts/move-rules"
import {
  SameHolderError,
  ServiceAccountIdTakenError,
} from "@app/domain/features/service-accounts/service-account-errors"
import * as Rules from "@app/domain/features/service-accounts/service-account-rules"
import type { Move, ServiceAccountRef } from "@app/domain/features/service-accounts/service-account"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { Effect, Either, Option } from "effect"
import { authorize, type Actor } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { transactions } from "../../database/transaction.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"
import { ServiceAccountService } from "./service-account-service.ts"

/** Move out, move in: whatever happens to a move happens to both its accounts, or to neither. */
export class MoveService extends Effect.Service<MoveService>()("MoveService", {
  accessors: true,
  dependencies: [
    ServiceAccountService.Default,
    ServiceAccountRepo.Default,
    PersonRepo.Default,
    Calendar.Default,
  ],
  effect: Effect.gen(function* () {
    const service = yield* ServiceAccountService
    const repo = yield* ServiceAccountRepo
    const persons = yield* PersonRepo
    const calendar = yield* Calendar
    const inTransaction = yield* transactions

    const move = Effect.fn("MoveService.move")(function* (request: Move) {
      const { newId, personId, movedOn, ...ref } = request
      const actor = yield* authorize("persons.edit")
      const leaving = yield* lockWith(actor, ref, personId)
      yield* checkMovable(leaving)
      const newcomer = yield* Effect.filterOrFail(
        persons.get(actor, personId),
        ({ id }) => id !== leaving.personId,
        () => new SameHolderError({ accountId: ref.id }),
      )
      yield* Rules.checkClose(leaving, { closedOn: movedOn })

      const movedTo = Option.some({ accountId: newId, personId: newcomer.id })
      const closing = { ...withClosing(leaving, Option.some(movedOn)), movedTo }
      const closed = yield* repo.update(actor, leaving, closing, "AccountClosed")

      const movedFrom = Option.some({ accountId: leaving.id, personId: leaving.personId })
      const details = { ...leaving.details, openedOn: movedOn }
      const { record: opened } = yield* Effect.filterOrFail(
        service.openFor(actor, newcomer, { id: newId, details, movedFrom }),
        ({ isNew }) => isNew,
        () => new ServiceAccountIdTakenError({ accountId: newId }),
      )
      return { closed, opened }
    }, inTransaction)

    const postpone = Effect.fn("MoveService.postpone")(function* (
      ref: ServiceAccountRef,
      movedOn: CalendarDate,
    ) {
      const actor = yield* authorize("persons.edit")
      const { leaving, ahead } = yield* lockMove(actor, ref)
      const arriving = yield* Either.fromOption(
        ahead,
        () => new NoMoveAheadError({ accountId: ref.id }),
      )
      // An account's holder exists, and is locked.
      const newcomer = yield* Effect.catchTag(
        persons.get(actor, arriving.personId),
        "PersonNotFoundError",
        Effect.die,
      )
      const details = { ...arriving.details, openedOn: movedOn }
      yield* Rules.checkClose(leaving, { closedOn: movedOn })
      yield* Rules.checkOpenedAfterBirth({ id: arriving.id, details }, newcomer.details.dateOfBirth)
      yield* checkArrival(arriving, movedOn)

      const closing = withClosing(leaving, Option.some(movedOn))
      const closed = repo.update(actor, leaving, closing, "MovePostponed")
      const opened = repo.update(actor, arriving, { details }, "MovePostponed")
      // The account that gives up days goes first, so that the two never overlap.
      return yield* Effect.if(movedOn > arriving.details.openedOn, {
        onTrue: () => Effect.all({ opened, closed }),
        onFalse: () => Effect.all({ closed, opened }),
      })
    }, inTransaction)

    const cancel = Effect.fn("MoveService.cancel")(function* (ref: ServiceAccountRef) {
      const actor = yield* authorize("persons.edit")
      const { leaving, ahead } = yield* lockMove(actor, ref)
      yield* Effect.transposeMapOption(ahead, (it) => repo.remove(actor, it, "MoveCancelled"))
      const staying = { ...withClosing(leaving, Option.none()), movedTo: Option.none() }
      return yield* repo.update(actor, leaving, staying, "MoveCancelled")
    }, inTransaction)

    /** Locks both persons in one order, or two who swap homes would deadlock. */
    const lockWith = Effect.fnUntraced(function* (
      actor: Actor,
      ref: ServiceAccountRef,
      other: PersonId,
    ) {
      const { personId } = yield* repo.getAt(actor, ref)
      yield* Effect.forEach([personId, other].toSorted(), (id) =>
        Effect.catchTag(persons.lock(actor, id), "PersonNotFoundError", () => Effect.void),
      )
      const { account } = yield* service.lockForChange(actor, ref)
      return account
    })

    /** The other account is `ahead` unless it is gone, or has been edited to open by now. */
    const lockMove = Effect.fnUntraced(function* (actor: Actor, ref: ServiceAccountRef) {
      const { movedTo } = yield* repo.getAt(actor, ref)
      const link = yield* Either.fromOption(
        movedTo,
        () => new NoMoveAheadError({ accountId: ref.id }),
      )
      const leaving = yield* lockWith(actor, ref, link.personId)
      const today = yield* calendar.today()
      const ahead = yield* repo.get(actor, link.accountId).pipe(
        Effect.map(Option.liftPredicate((it) => phaseOn(it, today) === "Opening")),
        Effect.catchTag("ServiceAccountNotFoundError", () => Effect.succeedNone),
      )
      return { leaving, ahead }
    })

    return { move, postpone, cancel }
  }),
}) {}
