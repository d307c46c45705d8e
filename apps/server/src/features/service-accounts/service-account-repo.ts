import type { PersonId } from "@app/domain/features/persons/person"
import type { Standing } from "@app/domain/features/service-accounts/account-on-day"
import {
  ServiceAccount,
  type AccountSearch,
} from "@app/domain/features/service-accounts/service-account"
import type { CalendarDate } from "@app/domain/values/calendar-date"
import { SqlClient } from "@effect/sql"
import { Array, Effect, Option, Struct } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { toPage } from "../../database/page.ts"
import { allRows, execute, flatRow } from "../../database/rows.ts"
import type { Content } from "../../records/columns.ts"
import { recordStore } from "../../records/record-store.ts"
import { visibleRows } from "../../records/visibility.ts"
import { holdsEveryWord } from "../../search/word-sql.ts"
import { MeterRepo } from "./meter-repo.ts"
import { serviceAccountTable } from "./service-account-table.ts"

type Account = Content<ServiceAccount>
type NewAccount = Pick<Account, "id" | "personId" | "details" | "status"> & Partial<Account>

const AccountRow = flatRow(ServiceAccount)

const withDefaults = <A extends NewAccount>(account: A) => ({
  keptSuspension: Option.none(),
  movedTo: Option.none(),
  movedFrom: Option.none(),
  ...account,
})

export class ServiceAccountRepo extends Effect.Service<ServiceAccountRepo>()("ServiceAccountRepo", {
  accessors: true,
  dependencies: [MeterRepo.Default],
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const meters = yield* MeterRepo
    const store = yield* recordStore(serviceAccountTable)

    const accountsOf = (actor: Actor, personId: PersonId) =>
      sql`${visibleRows(sql, serviceAccountTable, actor)} where person_id = ${personId}`

    const listOf = Effect.fn("ServiceAccountRepo.listOf")((actor: Actor, personId: PersonId) =>
      sql`
        select * from ${accountsOf(actor, personId)} order by status ? 'closedOn', created_at, id
      `.pipe(allRows(AccountRow)),
    )

    /** The oldest is first, but those that have closed by today are last. */
    const page = Effect.fn("ServiceAccountRepo.page")(function* (
      actor: Actor,
      { personId, query, cursor, limit }: AccountSearch,
      today: CalendarDate,
    ) {
      const place = sql`concat(
        coalesce((status ->> 'closedOn')::date <= ${today}, false),
        to_char(created_at, 'YYYYMMDDHH24MISSUS')
      ) collate "C"`
      const text = sql`search_lines(array[
        meter_number, supply_address ->> 'line1', supply_address ->> 'line2',
        supply_address ->> 'city', supply_address ->> 'postalCode'
      ])`
      const wanted = sql.and([
        holdsEveryWord(sql, query, text),
        ...Option.toArray(cursor).map(({ name, id }) => sql`(place, id) > (${name}, ${id})`),
      ])
      const rows = yield* execute(sql<{ readonly place: string }>`
        select * from (select *, ${place} as place from ${accountsOf(actor, personId)}) as accounts
        where ${wanted} order by place, id limit ${limit + 1}
      `)
      return toPage({
        rows: yield* allRows(Effect.succeed(rows), AccountRow),
        limit,
        cursorOf: ({ id }) => ({ name: Array.unsafeGet(rows, limit - 1).place, id }),
      })
    })

    const createOnce = Effect.fn("ServiceAccountRepo.createOnce")(
      (actor: Actor, account: NewAccount, action: string) =>
        meters.claim(actor, account, store.createOnce(actor, withDefaults(account), { action })),
    )

    const createAll = Effect.fn("ServiceAccountRepo.createAll")(
      <A extends NewAccount>(actor: Actor, accounts: ReadonlyArray<A>, action: string) =>
        store.createAll(actor, accounts.map(withDefaults), action),
    )

    const update = Effect.fn("ServiceAccountRepo.update")(
      (actor: Actor, before: ServiceAccount, changes: Partial<Account>, action: string) =>
        meters.claim(
          actor,
          { ...Struct.pick(before, "id", "details", "status"), ...changes },
          store.update(actor, before, changes, action),
        ),
    )

    /** For a change that gives the account no new days. */
    const setStanding = Effect.fn("ServiceAccountRepo.setStanding")(
      (actor: Actor, before: ServiceAccount, standing: Standing, action: string) =>
        Effect.zipRight(meters.lock(before), store.setState(actor, before, standing, action)),
    )

    return {
      get: Effect.fn("ServiceAccountRepo.get")(store.get),
      getAt: Effect.fn("ServiceAccountRepo.getAt")(store.getAt),
      remove: Effect.fn("ServiceAccountRepo.remove")(store.remove),
      listOf,
      page,
      createOnce,
      createAll,
      update,
      setStanding,
    }
  }),
}) {}
