import type { HistoryAction } from "@app/domain/features/persons/person-history"
import type { Person, PersonId } from "@app/domain/features/persons/person"
import {
  type AccountStatus,
  Active,
  type Closed,
  type Suspended,
} from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountNotFoundError } from "@app/domain/features/service-accounts/service-account-errors"
import * as Rules from "@app/domain/features/service-accounts/service-account-rules"
import type {
  FirstAccount,
  MeterUse,
  NewServiceAccount,
  ServiceAccount,
  ServiceAccountDetails,
  ServiceAccountRef,
} from "@app/domain/features/service-accounts/service-account"
import { latestToday } from "@app/domain/values/calendar-date"
import { Effect, Either } from "effect"
import { authorize, type Actor } from "../../auth/actor.ts"
import { transactions } from "../../database/transaction.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { inFieldOrder } from "./in-field-order.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"

/** Every write locks the account's holder first, so that a rule which spans the two can't be raced. */
export class ServiceAccountService extends Effect.Service<ServiceAccountService>()(
  "ServiceAccountService",
  {
    accessors: true,
    dependencies: [ServiceAccountRepo.Default, PersonRepo.Default],
    effect: Effect.gen(function* () {
      const repo = yield* ServiceAccountRepo
      const persons = yield* PersonRepo
      const inTransaction = yield* transactions

      const lockHolderOf = (actor: Actor, { id, personId }: ServiceAccount) =>
        Effect.catchTag(
          persons.lock(actor, personId),
          "PersonNotFoundError",
          () => new ServiceAccountNotFoundError({ accountId: id }),
        )

      const changeStatus = Effect.fnUntraced(function* <E>(
        ref: ServiceAccountRef,
        action: HistoryAction,
        status: AccountStatus,
        check: (account: ServiceAccount) => Effect.Effect<unknown, E>,
      ) {
        const actor = yield* authorize("persons.edit")
        const before = yield* repo.getAt(actor, ref)
        yield* lockHolderOf(actor, before)
        yield* check(before)
        yield* repo.lockMeter(before.details)
        return yield* repo.setState(actor, before, { status }, action)
      })

      /** For a holder whom the caller's transaction has created or locked. */
      const openFor = Effect.fn("ServiceAccountService.openFor")(function* (
        holder: Person,
        request: FirstAccount,
      ) {
        const actor = yield* authorize("persons.edit")
        yield* Rules.checkOpenedAfterBirth(request, holder.details.dateOfBirth)
        yield* repo.lockMeter(request.details)
        const details = inFieldOrder(request.details)
        const account = { id: request.id, details, personId: holder.id, status: new Active() }
        return yield* repo.createOnce(actor, account, { action: "AccountOpened" })
      })

      const create = Effect.fn("ServiceAccountService.create")(function* (
        request: NewServiceAccount,
      ) {
        const actor = yield* authorize("persons.edit")
        const { record } = yield* openFor(yield* persons.lock(actor, request.personId), request)
        return record
      }, inTransaction)

      const list = Effect.fn("ServiceAccountService.list")(function* (personId: PersonId) {
        const actor = yield* authorize("persons.read")
        yield* persons.get(actor, personId)
        return yield* repo.listOf(actor, personId)
      })

      const update = Effect.fn("ServiceAccountService.update")(function* (
        ref: ServiceAccountRef,
        details: ServiceAccountDetails,
      ) {
        const actor = yield* authorize("persons.edit")
        const before = yield* repo.getAt(actor, ref)
        const holder = yield* lockHolderOf(actor, before)
        yield* Rules.checkOpen(before)
        yield* Rules.checkEdit(before, details)
        yield* Rules.checkOpenedAfterBirth({ id: ref.id, details }, holder.details.dateOfBirth)
        yield* repo.lockMeter(details)
        return yield* repo.update(actor, before, { details }, "AccountUpdated")
      }, inTransaction)

      const suspend = Effect.fn("ServiceAccountService.suspend")(
        (ref: ServiceAccountRef, status: Suspended) =>
          changeStatus(ref, "AccountSuspended", status, (it) =>
            Either.all([Rules.checkOpen(it), Rules.checkSuspend(it, status)]),
          ),
        inTransaction,
      )

      const resume = Effect.fn("ServiceAccountService.resume")(
        (ref: ServiceAccountRef) =>
          changeStatus(ref, "AccountResumed", new Active(), (it) =>
            Either.all([Rules.checkOpen(it), Rules.checkResume(it)]),
          ),
        inTransaction,
      )

      const close = Effect.fn("ServiceAccountService.close")(function* (
        ref: ServiceAccountRef,
        status: Closed,
      ) {
        const today = yield* latestToday
        return yield* changeStatus(ref, "AccountClosed", status, (it) =>
          Either.all([Rules.checkClosable(it, status, today), Rules.checkClose(it, status)]),
        )
      }, inTransaction)

      const holders = Effect.fn("ServiceAccountService.holders")((use: MeterUse) =>
        Effect.flatMap(authorize("persons.read"), (actor) => repo.holders(actor, use)),
      )

      return { openFor, create, list, update, suspend, resume, close, holders }
    }),
  },
) {}
