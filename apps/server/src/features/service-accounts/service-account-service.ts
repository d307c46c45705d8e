import type { Person, PersonId } from "@app/domain/features/persons/person"
import { Active } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountNotFoundError } from "@app/domain/features/service-accounts/service-account-errors"
import * as Rules from "@app/domain/features/service-accounts/service-account-rules"
import type {
  AccountSearch,
  FirstAccount,
  MeterUse,
  NewServiceAccount,
  ServiceAccount,
  ServiceAccountDetails,
  ServiceAccountId,
  ServiceAccountRef,
} from "@app/domain/features/service-accounts/service-account"
import { Effect } from "effect"
import { authorize, type Actor } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { transactions } from "../../database/transaction.ts"
import { PersonRepo } from "../persons/person-repo.ts"
import { inFieldOrder } from "./in-field-order.ts"
import { MeterRepo } from "./meter-repo.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"

/** Every write locks the account's holder first, so that a rule which spans the two can't be raced. */
export class ServiceAccountService extends Effect.Service<ServiceAccountService>()(
  "ServiceAccountService",
  {
    accessors: true,
    dependencies: [
      ServiceAccountRepo.Default,
      MeterRepo.Default,
      PersonRepo.Default,
      Calendar.Default,
    ],
    effect: Effect.gen(function* () {
      const repo = yield* ServiceAccountRepo
      const meters = yield* MeterRepo
      const persons = yield* PersonRepo
      const calendar = yield* Calendar
      const inTransaction = yield* transactions

      const get = Effect.fn("ServiceAccountService.get")(function* (id: ServiceAccountId) {
        const actor = yield* authorize("persons.read")
        return yield* repo.get(actor, id)
      })

      const list = Effect.fn("ServiceAccountService.list")(function* (personId: PersonId) {
        const actor = yield* authorize("persons.read")
        yield* persons.get(actor, personId)
        return yield* repo.listOf(actor, personId)
      })

      const page = Effect.fn("ServiceAccountService.page")(function* (search: AccountSearch) {
        const actor = yield* authorize("persons.read")
        yield* persons.get(actor, search.personId)
        return yield* repo.page(actor, search, yield* calendar.today())
      })

      const holders = Effect.fn("ServiceAccountService.holders")(function* (use: MeterUse) {
        const actor = yield* authorize("persons.read")
        return yield* meters.holders(actor, use)
      })

      const create = Effect.fn("ServiceAccountService.create")(function* (
        request: NewServiceAccount,
      ) {
        const actor = yield* authorize("persons.edit")
        const holder = yield* persons.lock(actor, request.personId)
        const { record } = yield* openFor(actor, holder, request)
        return record
      }, inTransaction)

      /** For a holder whom the caller's transaction has created or locked. */
      const openFor = Effect.fn("ServiceAccountService.openFor")(function* (
        actor: Actor,
        holder: Person,
        request: FirstAccount & Partial<Pick<ServiceAccount, "movedFrom">>,
      ) {
        yield* Rules.checkOpenedAfterBirth(request, holder.details.dateOfBirth)
        const details = inFieldOrder(request.details)
        const account = { ...request, details, personId: holder.id, status: new Active() }
        return yield* repo.createOnce(actor, account, "AccountOpened")
      })

      const update = Effect.fn("ServiceAccountService.update")(function* (
        ref: ServiceAccountRef,
        details: ServiceAccountDetails,
      ) {
        const actor = yield* authorize("persons.edit")
        const { account, holder } = yield* lockForChange(actor, ref)
        yield* Rules.checkEdit(account, details)
        yield* Rules.checkNotAfterClosing(account, details.openedOn)
        yield* Rules.checkOpenedAfterBirth({ id: account.id, details }, holder.details.dateOfBirth)
        return yield* repo.update(actor, account, { details }, "AccountUpdated")
      }, inTransaction)

      /** The account as its caller saw it, unless it has closed, and its holder. */
      const lockForChange = Effect.fn("ServiceAccountService.lockForChange")(function* (
        actor: Actor,
        ref: ServiceAccountRef,
      ) {
        const account = yield* repo.getAt(actor, ref)
        const holder = yield* Effect.catchTag(
          persons.lock(actor, account.personId),
          "PersonNotFoundError",
          () => new ServiceAccountNotFoundError({ accountId: ref.id }),
        )
        yield* Rules.checkNotClosed(account, yield* calendar.today())
        return { account, holder }
      })

      return { get, list, page, holders, create, openFor, update, lockForChange }
    }),
  },
) {}
