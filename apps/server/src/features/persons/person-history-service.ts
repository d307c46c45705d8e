import {
  HistoryAction,
  HistoryEntry,
  type HistorySearch,
} from "@app/domain/features/persons/person-history"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { Array, Effect, Option, Schema } from "effect"
import { authorize } from "../../auth/actor.ts"
import { HistoryRepo } from "../../history/history-repo.ts"
import { ServiceAccountRepo } from "../service-accounts/service-account-repo.ts"

const toAction = Schema.decodeUnknownSync(HistoryAction)

export class PersonHistoryService extends Effect.Service<PersonHistoryService>()(
  "PersonHistoryService",
  {
    accessors: true,
    dependencies: [HistoryRepo.Default, ServiceAccountRepo.Default],
    effect: Effect.gen(function* () {
      const history = yield* HistoryRepo
      const accountRepo = yield* ServiceAccountRepo

      /** Clients know the actions as a closed list, so `AccountDeleted` is left to `history.ofRecord`. */
      const list = Effect.fn("PersonHistoryService.list")(function* ({
        personId,
        ...page
      }: HistorySearch) {
        const actor = yield* authorize("persons.read")
        const { items, nextCursor } = yield* history.withParts(
          actor,
          { id: personId, ...page },
          HistoryAction.literals,
        )
        const accounts = yield* accountRepo.listOf(actor, personId)
        const accountOf = (recordId: string) =>
          Array.findFirst(accounts, ({ id }) => id === recordId).pipe(
            Option.map(({ details }) => ({
              kind: kindOf(details.service),
              meterNumber: details.meterNumber,
            })),
          )
        const entries = items.map(
          (entry) =>
            new HistoryEntry({
              ...entry,
              action: toAction(entry.action),
              account: accountOf(entry.recordId),
            }),
        )
        return { items: entries, nextCursor }
      })

      return { list }
    }),
  },
) {}
