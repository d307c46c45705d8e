import type { HistoryAction } from "@app/domain/features/persons/person-history"
import type { Person, PersonId } from "@app/domain/features/persons/person"
import {
  type AccountStatus,
  Active,
  type Closed,
  type Suspended,
} from "@app/domain/features/service-accounts/account-status"
import {
  MeterAlreadyInUseError,
  ServiceAccountNotFoundError,
} from "@app/domain/features/service-accounts/service-account-errors"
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
import { Effect, Either, Schema } from "effect"
import { Permit } from "../../auth/permit.ts"
import { transactions } from "../../database/transaction.ts"
import { personStore } from "../persons/person-store.ts"
import { inFieldOrder } from "./in-field-order.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"
import { serviceAccountStore } from "./service-account-store.ts"

/** Every write locks the account's holder first, so that a rule which spans the two can't be raced. */
export class ServiceAccountService extends Effect.Service<ServiceAccountService>()(
  "ServiceAccountService",
  {
    accessors: true,
    dependencies: [ServiceAccountRepo.Default],
    effect: Effect.gen(function* () {
      const repo = yield* ServiceAccountRepo
      const accounts = yield* serviceAccountStore
      const persons = yield* personStore
      const inTransaction = yield* transactions

      const change = Effect.fnUntraced(function* <E>(
        ref: ServiceAccountRef,
        action: HistoryAction,
        changes: Partial<Pick<ServiceAccount, "details" | "status">>,
        check: (account: ServiceAccount, holder: Person) => Effect.Effect<unknown, E>,
      ) {
        const author = yield* Permit.edit
        const before = yield* accounts.getAt(ref)
        const holder = yield* persons
          .lock(before.personId)
          .pipe(
            Effect.catchTag(
              "PersonNotFoundError",
              () => new ServiceAccountNotFoundError({ accountId: ref.id }),
            ),
          )
        yield* check(before, holder)
        yield* repo.lockMeter(changes.details ?? before.details)
        return yield* accounts.update(author, before, changes, action)
      })

      // The meter stays as it was and gains no days, so its key can't object.
      const changeStatus = <E>(
        ref: ServiceAccountRef,
        action: HistoryAction,
        status: AccountStatus,
        check: (account: ServiceAccount) => Effect.Effect<unknown, E>,
      ) =>
        change(ref, action, { status }, check).pipe(
          Effect.catchIf(Schema.is(MeterAlreadyInUseError), Effect.die),
        )

      /** For a holder whom the caller's transaction has created or locked. */
      const openFor = Effect.fn("ServiceAccountService.openFor")(function* (
        holder: Person,
        request: FirstAccount,
      ) {
        const author = yield* Permit.edit
        yield* Rules.checkOpenedAfterBirth(request, holder.details.dateOfBirth)
        yield* repo.lockMeter(request.details)
        const details = inFieldOrder(request.details)
        const account = { id: request.id, details, personId: holder.id, status: new Active() }
        return yield* accounts.createOnce(author, account, { action: "AccountOpened" })
      })

      const create = Effect.fn("ServiceAccountService.create")(function* (
        request: NewServiceAccount,
      ) {
        const { record } = yield* openFor(yield* persons.lock(request.personId), request)
        return record
      }, inTransaction)

      const list = Effect.fn("ServiceAccountService.list")(function* (personId: PersonId) {
        yield* Permit.read
        yield* persons.get(personId)
        return yield* repo.listOf(personId)
      })

      const update = Effect.fn("ServiceAccountService.update")(
        (ref: ServiceAccountRef, details: ServiceAccountDetails) =>
          change(ref, "AccountUpdated", { details }, (account, holder) =>
            Either.all([
              Rules.checkOpen(account),
              Rules.checkEdit(account, details),
              Rules.checkOpenedAfterBirth({ id: ref.id, details }, holder.details.dateOfBirth),
            ]),
          ),
        inTransaction,
      )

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
        Effect.zipRight(Permit.read, repo.holders(use)),
      )

      return { openFor, create, list, update, suspend, resume, close, holders }
    }),
  },
) {}
