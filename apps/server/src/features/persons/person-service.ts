import type { NewPerson } from "@app/domain/features/persons/new-person"
import {
  BornAfterAccountOpenedError,
  EmailAlreadyInUseError,
  PersonHasOpenAccountsError,
} from "@app/domain/features/persons/person-errors"
import type { personListing } from "@app/domain/features/persons/person-list"
import type { Person, PersonId, PersonRef, PersonUpdate } from "@app/domain/features/persons/person"
import { isClosedOn } from "@app/domain/features/service-accounts/account-on-day"
import { ServiceAccountIdTakenError } from "@app/domain/features/service-accounts/service-account-errors"
import type { FirstAccount } from "@app/domain/features/service-accounts/service-account"
import type { Email } from "@app/domain/values/email"
import { Array, Effect } from "effect"
import { authorize, type Actor } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { transactions } from "../../database/transaction.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"
import { ServiceAccountService } from "../service-accounts/service-account-service.ts"
import { byMeter, explainMeterInUse, fingerprintOfNew } from "./first-accounts.ts"
import { PersonRepo } from "./person-repo.ts"
import { PersonSearchRepo } from "./person-search-repo.ts"

export class PersonService extends Effect.Service<PersonService>()("PersonService", {
  accessors: true,
  dependencies: [
    PersonRepo.Default,
    PersonSearchRepo.Default,
    ServiceAccountRepo.Default,
    ServiceAccountService.Default,
    Calendar.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* PersonRepo
    const searchRepo = yield* PersonSearchRepo
    const accountRepo = yield* ServiceAccountRepo
    const accountService = yield* ServiceAccountService
    const calendar = yield* Calendar
    const inTransaction = yield* transactions

    const openFirst = (actor: Actor, holder: Person, account: FirstAccount) =>
      Effect.filterOrFail(
        accountService.openFor(actor, holder, account),
        ({ isNew }) => isNew,
        () => new ServiceAccountIdTakenError({ accountId: account.id }),
      )

    const create = Effect.fn("PersonService.create")(function* (request: NewPerson) {
      const actor = yield* authorize("persons.edit")
      const options = { action: "PersonCreated", fingerprint: fingerprintOfNew(request) }
      const save = Effect.gen(function* () {
        const { record, isNew } = yield* repo.createOnce(actor, request, options)
        yield* Effect.forEach(Array.sort(request.accounts, byMeter), (account) =>
          openFirst(actor, record, account),
        ).pipe(Effect.when(() => isNew))
        return record
      })
      // A person alone is one statement, which needs no transaction.
      return yield* Array.match(request.accounts, {
        onEmpty: () => save,
        onNonEmpty: (accounts) =>
          inTransaction(save).pipe(
            Effect.catchTag("MeterAlreadyInUseError", (error) =>
              explainMeterInUse(accounts, error),
            ),
          ),
      })
    })

    const get = Effect.fn("PersonService.get")(function* (id: PersonId) {
      const actor = yield* authorize("persons.read")
      return yield* repo.get(actor, id)
    })

    const list = Effect.fn("PersonService.list")(function* (
      search: typeof personListing.Search.Type,
    ) {
      const actor = yield* authorize("persons.read")
      return yield* searchRepo.listWithSimilar(actor, search)
    })

    const count = Effect.fn("PersonService.count")(function* (
      query: typeof personListing.Query.Type,
    ) {
      const actor = yield* authorize("persons.read")
      return yield* searchRepo.count(actor, query)
    })

    const emailHolders = Effect.fn("PersonService.emailHolders")((id: PersonId, email: Email) =>
      Effect.flatMap(authorize("persons.read"), (actor) => repo.othersWithEmail(actor, id, email)),
    )

    const checkEmail = Effect.fn("PersonService.checkEmail")(function* (
      id: PersonId,
      email: Email,
    ) {
      yield* Effect.filterOrFail(
        emailHolders(id, email),
        (others) => others.length === 0,
        () => new EmailAlreadyInUseError({ personId: id }),
      )
    })

    const ensureBornBeforeAccounts = Effect.fnUntraced(function* (
      actor: Actor,
      { id, details }: PersonUpdate,
    ) {
      yield* repo.lock(actor, id)
      const today = yield* calendar.today()
      yield* Effect.filterOrFail(
        accountRepo.listOf(actor, id),
        (all) =>
          all.every((it) => isClosedOn(it, today) || it.details.openedOn >= details.dateOfBirth),
        () => new BornAfterAccountOpenedError({ personId: id }),
      )
    })

    const update = Effect.fn("PersonService.update")(function* (request: PersonUpdate) {
      const actor = yield* authorize("persons.edit")
      const before = yield* repo.getAt(actor, request)
      const save = repo.update(actor, before, request, "PersonUpdated")
      return yield* Effect.if(request.details.dateOfBirth > before.details.dateOfBirth, {
        onTrue: () =>
          inTransaction(Effect.zipRight(ensureBornBeforeAccounts(actor, request), save)),
        onFalse: () => save,
      })
    })

    const remove = Effect.fn("PersonService.remove")(function* (ref: PersonRef) {
      const actor = yield* authorize("persons.delete")
      yield* repo.lock(actor, ref.id)
      const before = yield* repo.getAt(actor, ref)
      const today = yield* calendar.today()
      const closed = yield* Effect.filterOrFail(
        accountRepo.listOf(actor, ref.id),
        (all) => all.every((it) => isClosedOn(it, today)),
        () => new PersonHasOpenAccountsError({ personId: ref.id }),
      )
      // No account can change while its holder is locked.
      yield* Effect.forEach(closed, (it) => accountRepo.remove(actor, it, "AccountDeleted")).pipe(
        Effect.catchTag(
          "ServiceAccountNotFoundError",
          "ServiceAccountVersionConflictError",
          Effect.die,
        ),
      )
      yield* repo.remove(actor, before, "PersonDeleted")
    }, inTransaction)

    return { create, get, list, count, emailHolders, checkEmail, update, remove }
  }),
}) {}
