import { PersonSummary } from "@app/domain/features/persons/person-list"
import type { Condition, ListQuery } from "@app/domain/search/listing"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { SqlClient, type Statement } from "@effect/sql"
import { Array, Effect, Option, Predicate } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { Calendar } from "../../calendar/calendar.ts"
import { recordList, type PageRequest } from "../../records/record-list.ts"
import { hasName, withPrefixesJoined } from "../../search/words.ts"
import { personTable } from "./person-table.ts"

type Sql = SqlClient.SqlClient

// Those that `phaseOn` calls active or suspended. A property test holds the two together.
const openAccounts = (sql: Sql, day: CalendarDate) => sql`
  service_accounts where person_id = persons.id and opened_on <= ${day}
    and coalesce(status ->> 'closedOn' > ${day} collate "C", true)
`

export const summaryColumns = (sql: Sql, day: CalendarDate): Statement.Fragment => sql`
  id, version, name, date_of_birth, email, address ->> 'city' as city,
  array(select distinct kind from ${openAccounts(sql, day)} order by kind) as services
`

/** A `null` among the kinds asks for those who have no service. */
const hasService = (sql: Sql, day: CalendarDate, wanted: NonNullable<Condition["in"]>) => {
  const kinds = wanted.filter(Predicate.isNotNull)
  const ofKinds = sql`exists (select from ${openAccounts(sql, day)} and kind = any(${kinds}))`
  const none = sql`not exists (select from ${openAccounts(sql, day)})`
  return sql.or([ofKinds, ...wanted.filter(Predicate.isNull).map(() => none)])
}

export class PersonSearchRepo extends Effect.Service<PersonSearchRepo>()("PersonSearchRepo", {
  accessors: true,
  dependencies: [Calendar.Default],
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const calendar = yield* Calendar
    const summaries = yield* recordList(personTable, {
      Row: PersonSummary,
      expressions: { city: `(address ->> 'city') collate "und-x-icu"` },
    })

    /** A person's services aren't stored, as they depend on the day. */
    const asOfToday = Effect.fnUntraced(function* <Q extends ListQuery>(query: Q) {
      const today = yield* calendar.today()
      const { service, ...filter } = query.filter ?? {}
      const where = Array.fromNullable(service?.in).map((kinds) => hasService(sql, today, kinds))
      return { ...query, filter, where, columns: summaryColumns(sql, today) }
    })

    const list = Effect.fn("PersonSearchRepo.list")(function* (actor: Actor, request: PageRequest) {
      return yield* summaries.list(actor, yield* asOfToday(request))
    })

    const count = Effect.fn("PersonSearchRepo.count")(function* (actor: Actor, query: ListQuery) {
      return yield* summaries.count(actor, yield* asOfToday(query))
    })

    const listWithSimilar = Effect.fn("PersonSearchRepo.listWithSimilar")(function* (
      actor: Actor,
      request: PageRequest,
    ) {
      const { query, cursor } = request
      const page = yield* list(actor, request)
      // A full page is a common name, which is seldom misspelt. But `O Brian` fills one with Brians.
      const mayBeMisspelt =
        page.items.length === 0 ||
        (hasName(query) && Option.isNone(page.nextCursor)) ||
        withPrefixesJoined(query) !== query
      const near = yield* Effect.if(mayBeMisspelt && Option.isNone(cursor), {
        onTrue: () => Effect.flatMap(asOfToday(request), (it) => summaries.similar(actor, it)),
        onFalse: () => Effect.succeed([]),
      })
      return Array.match(page.items, {
        onEmpty: () => ({ ...page, similar: near, alsoSimilar: [] }),
        onNonEmpty: () => ({ ...page, similar: [], alsoSimilar: near }),
      })
    })

    return { list, count, listWithSimilar }
  }),
}) {}
