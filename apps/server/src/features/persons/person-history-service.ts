import {
  HistoryAction,
  HistoryEntry,
  type HistorySearch,
} from "@app/domain/features/persons/person-history"
import type { PersonId } from "@app/domain/features/persons/person"
import { Effect, Option, Schema } from "effect"
import { authorize, type Actor } from "../../auth/actor.ts"
import { HistoryRepo } from "../../history/history-repo.ts"
import { accountIn, changesToShow, moveIn } from "../service-accounts/account-history.ts"
import { PersonRepo } from "./person-repo.ts"

// Clients know `HistoryAction` as a closed list, so these are sent as updates, with an `event`.
const LaterAction = Schema.Literal("MovePostponed", "MoveCancelled", "ClosingChanged")

// `AccountDeleted` is left to `history.ofRecord`.
const listedActions = [...HistoryAction.literals, ...LaterAction.literals]

const releasedAction = (action: string) =>
  Option.getOrElse(
    Option.liftPredicate(action, Schema.is(HistoryAction)),
    () => "AccountUpdated" as const,
  )

export class PersonHistoryService extends Effect.Service<PersonHistoryService>()(
  "PersonHistoryService",
  {
    accessors: true,
    dependencies: [HistoryRepo.Default, PersonRepo.Default],
    effect: Effect.gen(function* () {
      const history = yield* HistoryRepo
      const persons = yield* PersonRepo

      // A move stores only the other person's ID, so their name goes when they are deleted.
      const otherPersonOf = (actor: Actor, personId: PersonId) =>
        persons.get(actor, personId).pipe(
          Effect.map(({ id, details }) => Option.some({ id, name: details.name })),
          Effect.catchTag("PersonNotFoundError", () => Effect.succeedNone),
        )

      const list = Effect.fn("PersonHistoryService.list")(function* ({
        personId,
        ...search
      }: HistorySearch) {
        const actor = yield* authorize("persons.read")
        const page = yield* history.withParts(actor, { id: personId, ...search }, listedActions)
        const items = yield* Effect.forEach(page.items, (entry) =>
          Effect.gen(function* () {
            const move = moveIn(entry)
            const other = yield* Effect.transposeMapOption(move, (it) =>
              otherPersonOf(actor, it.personId),
            )
            return new HistoryEntry({
              ...entry,
              action: releasedAction(entry.action),
              changes: changesToShow(entry.changes),
              jsonChanges: changesToShow(entry.jsonChanges),
              account: accountIn(entry),
              event: Option.orElse(
                Option.map(move, ({ event }) => event),
                () => Option.liftPredicate(entry.action, Schema.is(LaterAction)),
              ),
              otherPerson: Option.flatten(other),
            })
          }),
        )
        return { items, nextCursor: page.nextCursor }
      })

      return { list }
    }),
  },
) {}
