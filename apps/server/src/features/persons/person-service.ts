import type { NewPerson } from "@app/domain/features/persons/new-person"
import {
  BornAfterAccountOpenedError,
  EmailAlreadyInUseError,
  PersonHasOpenAccountsError,
} from "@app/domain/features/persons/person-errors"
import type { PersonSearch } from "@app/domain/features/persons/person-list"
import type { Person, PersonId, PersonRef, PersonUpdate } from "@app/domain/features/persons/person"
import { ServiceAccountIdTakenError } from "@app/domain/features/service-accounts/service-account-errors"
import { isOpen } from "@app/domain/features/service-accounts/service-account-rules"
import type { FirstAccount } from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import type { Email } from "@app/domain/values/email"
import { Array, Effect, Option, Order } from "effect"
import { Permit } from "../../auth/permit.ts"
import { fingerprintOf } from "../../database/fingerprint.ts"
import { transactions } from "../../database/transaction.ts"
import { inFieldOrder } from "../service-accounts/in-field-order.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"
import { ServiceAccountService } from "../service-accounts/service-account-service.ts"
import { serviceAccountStore } from "../service-accounts/service-account-store.ts"
import { PersonRepo } from "./person-repo.ts"
import { PersonSearchRepo } from "./person-search-repo.ts"
import { personStore } from "./person-store.ts"

// Two creates that claim the same meters in different orders would deadlock.
const byMeter = Order.mapInput(
  Order.string,
  ({ details }: FirstAccount) =>
    `${kindOf(details.service)} ${details.meterNumber.toLowerCase().replace(/\W/g, "")}`,
)

const fingerprintOfNew = ({ id, accounts, details }: NewPerson) =>
  fingerprintOf({
    id,
    accounts: accounts.map((it) => ({ id: it.id, details: inFieldOrder(it.details) })),
    details,
  })

export class PersonService extends Effect.Service<PersonService>()("PersonService", {
  accessors: true,
  dependencies: [
    PersonRepo.Default,
    PersonSearchRepo.Default,
    ServiceAccountRepo.Default,
    ServiceAccountService.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* PersonRepo
    const searchRepo = yield* PersonSearchRepo
    const accountRepo = yield* ServiceAccountRepo
    const accountService = yield* ServiceAccountService
    const persons = yield* personStore
    const accounts = yield* serviceAccountStore
    const inTransaction = yield* transactions

    const openFirst = (holder: Person, account: FirstAccount) =>
      Effect.filterOrFail(
        accountService.openFor(holder, account),
        ({ isNew }) => isNew,
        () => new ServiceAccountIdTakenError({ accountId: account.id }),
      )

    const create = Effect.fn("PersonService.create")(function* (request: NewPerson) {
      const author = yield* Permit.edit
      const options = { action: "PersonCreated", fingerprint: fingerprintOfNew(request) }
      const withAccounts = Effect.fnUntraced(function* () {
        const { record, isNew } = yield* persons.createOnce(author, request, options)
        yield* Effect.forEach(Array.sort(request.accounts, byMeter), (it) =>
          openFirst(record, it),
        ).pipe(Effect.when(() => isNew))
        return record
      }, inTransaction)
      return yield* Array.match(request.accounts, {
        onEmpty: () => persons.create(author, request, options),
        onNonEmpty: withAccounts,
      })
    })

    const get = Effect.fn("PersonService.get")(function* (id: PersonId) {
      yield* Permit.read
      return yield* persons.get(id)
    })

    const list = Effect.fn("PersonService.list")(function* (search: PersonSearch) {
      yield* Permit.read
      const page = yield* searchRepo.page(search)
      const similar = yield* Effect.if(page.items.length === 0 && Option.isNone(search.cursor), {
        onTrue: () => searchRepo.similar(search.query),
        onFalse: () => Effect.succeed([]),
      })
      return { ...page, similar }
    })

    const count = Effect.fn("PersonService.count")(function* (query: string) {
      yield* Permit.read
      return yield* searchRepo.count(query)
    })

    const emailHolders = Effect.fn("PersonService.emailHolders")((id: PersonId, email: Email) =>
      Effect.zipRight(Permit.read, repo.othersWithEmail(id, email)),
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

    const ensureBornBeforeAccounts = ({ id, details }: PersonUpdate) =>
      Effect.filterOrFail(
        Effect.zipRight(persons.lock(id), accountRepo.listOf(id)),
        (all) => all.filter(isOpen).every((it) => it.details.openedOn >= details.dateOfBirth),
        () => new BornAfterAccountOpenedError({ personId: id }),
      )

    const update = Effect.fn("PersonService.update")(function* (request: PersonUpdate) {
      const author = yield* Permit.edit
      const before = yield* persons.getAt(request)
      const save = persons.update(author, before, request, "PersonUpdated")
      return yield* Effect.if(request.details.dateOfBirth > before.details.dateOfBirth, {
        onTrue: () => inTransaction(Effect.zipRight(ensureBornBeforeAccounts(request), save)),
        onFalse: () => save,
      })
    })

    const remove = Effect.fn("PersonService.remove")(function* (ref: PersonRef) {
      const author = yield* Permit.delete
      yield* persons.lock(ref.id)
      const before = yield* persons.getAt(ref)
      const closed = yield* Effect.filterOrFail(
        accountRepo.listOf(ref.id),
        (all) => !all.some(isOpen),
        () => new PersonHasOpenAccountsError({ personId: ref.id }),
      )
      // No account can change while its holder is locked.
      yield* Effect.forEach(closed, (it) => accounts.remove(author, it, "AccountDeleted")).pipe(
        Effect.catchTag(
          "ServiceAccountNotFoundError",
          "ServiceAccountVersionConflictError",
          Effect.die,
        ),
      )
      yield* persons.remove(author, before, "PersonDeleted")
    }, inTransaction)

    return { create, get, list, count, emailHolders, checkEmail, update, remove }
  }),
}) {}
