import type { NewPerson } from "@app/domain/features/persons/new-person"
import {
  BornAfterAccountOpenedError,
  EmailAlreadyInUseError,
  PersonNotFoundError,
  PersonVersionConflictError,
} from "@app/domain/features/persons/person-errors"
import type { PersonSearch } from "@app/domain/features/persons/person-list"
import {
  Person,
  type PersonId,
  type PersonRef,
  type PersonUpdate,
} from "@app/domain/features/persons/person"
import { isOpen } from "@app/domain/features/service-accounts/service-account-rules"
import type { FirstAccount } from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import type { Email } from "@app/domain/values/email"
import { firstVersion } from "@app/domain/values/version"
import { Array, Effect, Option, Order, Struct } from "effect"
import { Permit } from "../../auth/permit.ts"
import { orFail } from "../../database/lookups.ts"
import { toPage } from "../../database/page.ts"
import { transactions } from "../../database/transaction.ts"
import { HistoryService } from "../../history/history-service.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"
import { ServiceAccountService } from "../service-accounts/service-account-service.ts"
import { PersonRepo } from "./person-repo.ts"
import { PersonSearchRepo } from "./person-search-repo.ts"

// Two creates that claim the same meters in different orders would deadlock.
const byMeter = Order.mapInput(
  Order.string,
  ({ details }: FirstAccount) => `${kindOf(details.service)} ${details.meterNumber.toLowerCase()}`,
)

const asFirstCreated = ({ id, createdAt }: Person, { details }: NewPerson) =>
  new Person({ id, version: firstVersion, details, createdAt, updatedAt: createdAt })

export class PersonService extends Effect.Service<PersonService>()("PersonService", {
  accessors: true,
  dependencies: [
    PersonRepo.Default,
    PersonSearchRepo.Default,
    ServiceAccountRepo.Default,
    ServiceAccountService.Default,
    HistoryService.Default,
  ],
  effect: Effect.gen(function* () {
    const repo = yield* PersonRepo
    const searchRepo = yield* PersonSearchRepo
    const accountRepo = yield* ServiceAccountRepo
    const accounts = yield* ServiceAccountService
    const history = yield* HistoryService
    const inTransaction = yield* transactions

    const lockAtVersion = ({ id, version }: PersonRef) =>
      repo.findAndLock(id).pipe(
        orFail(() => new PersonNotFoundError({ personId: id })),
        Effect.filterOrFail(
          (current) => current.version === version,
          (current) => new PersonVersionConflictError({ current }),
        ),
      )

    const ensureBornBeforeAccounts = ({ id, details }: PersonUpdate) =>
      Effect.filterOrFail(
        accountRepo.listOf(id),
        (all) => all.filter(isOpen).every((it) => it.details.openedOn >= details.dateOfBirth),
        () => new BornAfterAccountOpenedError({ personId: id }),
      )

    const insert = Effect.fnUntraced(function* (request: NewPerson) {
      const author = yield* Permit.edit
      const person = yield* repo.insert(request)
      yield* history.recordPerson(author, "PersonCreated", Option.none(), person)
      yield* Effect.forEach(Array.sort(request.accounts, byMeter), (account) =>
        accounts.openFor(person, account),
      )
      return person
    }, inTransaction)

    const create = Effect.fn("PersonService.create")((request: NewPerson) =>
      Effect.catchTag(insert(request), "PersonIdTakenError", (taken) =>
        repo.findCreatedBy(request).pipe(
          orFail(() => taken),
          Effect.map((person) => asFirstCreated(person, request)),
        ),
      ),
    )

    const get = Effect.fn("PersonService.get")(function* (id: PersonId) {
      yield* Permit.read
      return yield* repo.find(id).pipe(orFail(() => new PersonNotFoundError({ personId: id })))
    })

    const list = Effect.fn("PersonService.list")(function* (search: PersonSearch) {
      yield* Permit.read
      const rows = yield* searchRepo.search({ ...search, limit: search.limit + 1 })
      return toPage({ rows, limit: search.limit, cursorOf: Struct.pick("name", "id") })
    })

    const checkEmail = Effect.fn("PersonService.checkEmail")(function* (
      id: PersonId,
      email: Email,
    ) {
      yield* Permit.read
      yield* repo
        .findOtherWithEmail(id, email)
        .pipe(
          Effect.filterOrFail(Option.isNone, () => new EmailAlreadyInUseError({ personId: id })),
        )
    })

    const update = Effect.fn("PersonService.update")(function* (request: PersonUpdate) {
      const author = yield* Permit.edit
      const before = yield* lockAtVersion(request)
      yield* Effect.when(
        ensureBornBeforeAccounts(request),
        () => request.details.dateOfBirth > before.details.dateOfBirth,
      )
      const after = yield* repo.update(request.id, request.details)
      yield* history.recordPerson(author, "PersonUpdated", Option.some(before), after)
      return after
    }, inTransaction)

    const remove = Effect.fn("PersonService.remove")(function* (ref: PersonRef) {
      const author = yield* Permit.delete
      yield* lockAtVersion(ref)
      yield* accountRepo.removeClosedOf(ref.id)
      yield* repo.remove(ref.id)
      yield* history.recordDeletion(author, ref.id)
    }, inTransaction)

    return { create, get, list, checkEmail, update, remove }
  }),
}) {}
