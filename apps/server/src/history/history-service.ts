import { HistoryEntry, type HistoryAction } from "@app/domain/history/history-entry"
import type { HistorySearch } from "@app/domain/history/history-rpcs"
import { PersonDetails, type Person, type PersonId } from "@app/domain/features/persons/person"
import { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import type { Staff } from "@app/domain/staff/staff"
import { Effect, Option, Schema } from "effect"
import { Permit } from "../auth/permit.ts"
import { toPage } from "../database/page.ts"
import { HistoryRepo } from "./history-repo.ts"
import { changesBetween, type Snapshot } from "./snapshot.ts"

const encodePerson = Schema.encodeSync(PersonDetails)
const encodeAccount = Schema.encodeSync(ServiceAccount)

const personSnapshot = (person: Person): Snapshot => encodePerson(person.details)

const accountSnapshot = (account: ServiceAccount): Snapshot => {
  const { details, status } = encodeAccount(account)
  return { ...details, status }
}

/** A caller records a change inside the transaction that makes it, so neither exists alone. */
export class HistoryService extends Effect.Service<HistoryService>()("HistoryService", {
  accessors: true,
  dependencies: [HistoryRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* HistoryRepo

    const recordPerson = Effect.fn("HistoryService.recordPerson")(
      (author: Staff, action: HistoryAction, before: Option.Option<Person>, after: Person) =>
        repo.append({
          personId: after.id,
          action,
          staffId: author.id,
          before: before.pipe(Option.map(personSnapshot), Option.getOrNull),
          after: personSnapshot(after),
        }),
    )

    const recordAccount = Effect.fn("HistoryService.recordAccount")(
      (
        author: Staff,
        action: HistoryAction,
        before: Option.Option<ServiceAccount>,
        after: ServiceAccount,
      ) =>
        repo.append({
          personId: after.personId,
          accountId: after.id,
          action,
          staffId: author.id,
          before: before.pipe(Option.map(accountSnapshot), Option.getOrNull),
          after: accountSnapshot(after),
        }),
    )

    /** Who did what, and when, stays. The person's data goes. */
    const recordDeletion = Effect.fn("HistoryService.recordDeletion")(function* (
      author: Staff,
      personId: PersonId,
    ) {
      yield* repo.eraseSnapshotsOf(personId)
      yield* repo.append({ personId, action: "PersonDeleted", staffId: author.id })
    })

    const list = Effect.fn("HistoryService.list")(function* (search: HistorySearch) {
      yield* Permit.read
      const rows = yield* repo.list({ ...search, limit: search.limit + 1 })
      return toPage({
        rows: rows.map(
          ({ before, after, ...entry }) =>
            new HistoryEntry({ ...entry, changes: changesBetween({ before, after }) }),
        ),
        limit: search.limit,
        cursorOf: (entry) => entry.position,
      })
    })

    return { recordPerson, recordAccount, recordDeletion, list }
  }),
}) {}
