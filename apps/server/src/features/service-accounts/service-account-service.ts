import type { HistoryAction } from "@app/domain/history/history-entry"
import { PersonNotFoundError } from "@app/domain/features/persons/person-errors"
import type { Person, PersonId } from "@app/domain/features/persons/person"
import {
  Active,
  type Closed,
  type Suspended,
} from "@app/domain/features/service-accounts/account-status"
import {
  ServiceAccountNotFoundError,
  ServiceAccountVersionConflictError,
} from "@app/domain/features/service-accounts/service-account-errors"
import * as Rules from "@app/domain/features/service-accounts/service-account-rules"
import {
  ServiceAccount,
  type FirstAccount,
  type NewServiceAccount,
  type ServiceAccountDetails,
  type ServiceAccountRef,
} from "@app/domain/features/service-accounts/service-account"
import { firstVersion } from "@app/domain/values/version"
import { Effect, Option } from "effect"
import { Permit } from "../../auth/permit.ts"
import { orFail } from "../../database/lookups.ts"
import { transactions } from "../../database/transaction.ts"
import { HistoryService } from "../../history/history-service.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"

const asFirstCreated = (
  { id, personId, createdAt }: ServiceAccount,
  { details }: NewServiceAccount,
) =>
  new ServiceAccount({
    id,
    personId,
    version: firstVersion,
    details,
    status: new Active(),
    createdAt,
    updatedAt: createdAt,
  })

export class ServiceAccountService extends Effect.Service<ServiceAccountService>()(
  "ServiceAccountService",
  {
    accessors: true,
    dependencies: [ServiceAccountRepo.Default, PersonRepo.Default, HistoryService.Default],
    effect: Effect.gen(function* () {
      const repo = yield* ServiceAccountRepo
      const persons = yield* PersonRepo
      const history = yield* HistoryService
      const inTransaction = yield* transactions

      const change = Effect.fnUntraced(function* <E>(
        { id, version }: ServiceAccountRef,
        action: HistoryAction,
        save: (account: ServiceAccount, holder: Person) => Effect.Effect<ServiceAccount, E>,
      ) {
        const author = yield* Permit.edit
        const notFound = () => new ServiceAccountNotFoundError({ accountId: id })
        const holder = yield* persons.findAndLockHolderOf(id).pipe(orFail(notFound))
        const before = yield* repo.find(id).pipe(
          orFail(notFound),
          Effect.filterOrFail(
            (current) => current.version === version,
            (current) => new ServiceAccountVersionConflictError({ current }),
          ),
        )
        yield* Rules.checkOpen(before)
        const after = yield* save(before, holder)
        yield* history.recordAccount(author, action, Option.some(before), after)
        return after
      })

      /** For a holder whom the caller's transaction has created or locked. */
      const openFor = Effect.fn("ServiceAccountService.openFor")(function* (
        holder: Person,
        request: FirstAccount,
      ) {
        const author = yield* Permit.edit
        yield* Rules.checkOpenedAfterBirth(request, holder.details.dateOfBirth)
        const account = yield* repo.insert({ ...request, personId: holder.id })
        yield* history.recordAccount(author, "AccountOpened", Option.none(), account)
        return account
      })

      const create = Effect.fn("ServiceAccountService.create")((request: NewServiceAccount) =>
        persons.findAndLock(request.personId).pipe(
          orFail(() => new PersonNotFoundError({ personId: request.personId })),
          Effect.flatMap((holder) => openFor(holder, request)),
          inTransaction,
          Effect.catchTag("ServiceAccountIdTakenError", (taken) =>
            repo.findCreatedBy(request).pipe(
              orFail(() => taken),
              Effect.map((account) => asFirstCreated(account, request)),
            ),
          ),
        ),
      )

      const list = Effect.fn("ServiceAccountService.list")(function* (personId: PersonId) {
        yield* Permit.read
        yield* persons.find(personId).pipe(orFail(() => new PersonNotFoundError({ personId })))
        return yield* repo.listOf(personId)
      })

      const update = Effect.fn("ServiceAccountService.update")(
        (ref: ServiceAccountRef, details: ServiceAccountDetails) =>
          change(ref, "AccountUpdated", (account, holder) =>
            Rules.checkEdit(account, details).pipe(
              Effect.andThen(
                Rules.checkOpenedAfterBirth({ id: ref.id, details }, holder.details.dateOfBirth),
              ),
              Effect.andThen(repo.updateDetails(ref.id, details)),
            ),
          ),
        inTransaction,
      )

      const suspend = Effect.fn("ServiceAccountService.suspend")(
        (ref: ServiceAccountRef, status: Suspended) =>
          change(ref, "AccountSuspended", (account) =>
            Effect.andThen(Rules.checkSuspend(account, status), repo.updateStatus(ref.id, status)),
          ),
        inTransaction,
      )

      const resume = Effect.fn("ServiceAccountService.resume")(
        (ref: ServiceAccountRef) =>
          change(ref, "AccountResumed", (account) =>
            Effect.andThen(Rules.checkResume(account), repo.updateStatus(ref.id, new Active())),
          ),
        inTransaction,
      )

      const close = Effect.fn("ServiceAccountService.close")(
        (ref: ServiceAccountRef, status: Closed) =>
          change(ref, "AccountClosed", (account) =>
            Effect.andThen(Rules.checkClose(account, status), repo.updateStatus(ref.id, status)),
          ),
        inTransaction,
      )

      return { openFor, create, list, update, suspend, resume, close }
    }),
  },
) {}
