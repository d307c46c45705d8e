import { PersonId } from "@app/domain/features/persons/person"
import { Suspended } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { expect, layer } from "@effect/vitest"
import { Effect, Layer, Option, Record } from "effect"
import { allMigrations } from "../../app-parts.ts"
import { soleConnection } from "../../database/connection.ts"
import { DatabaseUrl } from "../../database/database-url.ts"
import { DatabaseLive } from "../../database/database.ts"
import { migrate } from "../../database/migrate.ts"
import { DatabaseUrlTest } from "../../database/testing/database-url-test.ts"
import { unique } from "../../testing/sample.ts"
import { PersonService } from "../persons/person-service.ts"
import { MoveService } from "./move-service.ts"
import { ServiceAccountService } from "./service-account-service.ts"
import { historyOf, jan, lateOn, ServicesTest } from "./testing/desk.ts"

const [leaver, newcomer] = [PersonId.make(unique()), PersonId.make(unique())]
const [closed, opened] = [ServiceAccountId.make(unique()), ServiceAccountId.make(unique())]

const address = (line1: string) => ({ line1, line2: null, city: "Eastwick", postalCode: "EW4" })
const suspension = new Suspended({ since: jan(2), reason: "Unpaid" })

const snapshot = (openedOn: string, status: object) =>
  JSON.stringify({
    service: { _tag: "Water", sewerage: true },
    meterNumber: "W-1",
    openedOn,
    supplyAddress: address("2 Gull Cove"),
    status,
  })

/** What release 2 stored when a suspended account was moved on a day ahead. */
const storeMove = Effect.gen(function* () {
  yield* migrate(Record.filter(allMigrations, (_, name) => name < "20261224"))
  const sql = yield* soleConnection(yield* DatabaseUrl)
  const staff = unique()
  yield* sql`
    insert into staff (id, name, email, role, password_hash, fingerprint)
    values (${staff}, 'Clerk', 'clerk@example.com', 'clerk', '', '')`
  yield* sql`
    insert into persons (id, name, date_of_birth, address)
    select id, name, '1980-01-01', ${JSON.stringify(address("1 Quarry Road"))}
    from (values (${leaver}::uuid, 'Lee Köhnbach'), (${newcomer}, 'Nia Smith')) as new (id, name)`
  yield* sql`
    insert into record_history (topic, staff_id, record_id, owner_id, action, before, after) values
      ('serviceAccounts', ${staff}, ${closed}, ${leaver}, 'AccountClosed',
        ${snapshot(jan(1), suspension)}, ${snapshot(jan(1), { _tag: "Closed", closedOn: jan(20) })}),
      ('serviceAccounts', ${staff}, ${opened}, ${newcomer}, 'AccountOpened',
        null, ${snapshot(jan(20), { _tag: "Active" })})`
  yield* sql`
    insert into service_accounts
      (id, person_id, service, meter_number, opened_on, supply_address, status, fingerprint)
    select record_id, owner_id, after -> 'service', after ->> 'meterNumber',
      (after ->> 'openedOn')::date, after -> 'supplyAddress', after -> 'status', ''
    from record_history`
}).pipe(Effect.scoped)

const UpgradedTest = ServicesTest.pipe(
  Layer.provide(DatabaseLive(allMigrations)),
  Layer.provide(Layer.effectDiscard(storeMove)),
  Layer.provide(DatabaseUrlTest),
)

layer(UpgradedTest)("a database of release 2", (it) => {
  it.effect("has its persons found by supply addresses, spellings and sounds", () =>
    Effect.gen(function* () {
      const list = (query: string) =>
        PersonService.list({ query, cursor: Option.none(), parentId: Option.none(), limit: 9 })

      expect(yield* list("gull cove koehnbach")).toMatchObject({ items: [{ id: leaver }] })
      expect(yield* list("Smythe w-1")).toMatchObject({ similar: [{ id: newcomer }] })
    }),
  )

  it.effect(
    "has its move ahead in the history, and gets the suspension back by calling it off",
    () =>
      Effect.gen(function* () {
        yield* lateOn(jan(9))
        expect(yield* Effect.forEach([leaver, newcomer], historyOf)).toMatchObject([
          [{ event: Option.some("MovedTo"), otherPerson: Option.some({ name: "Nia Smith" }) }],
          [{ event: Option.some("MovedFrom"), otherPerson: Option.some({ id: leaver }) }],
        ])

        expect(yield* MoveService.cancel({ id: closed, version: 1 })).toMatchObject({
          status: suspension,
        })
        expect(yield* ServiceAccountService.list(newcomer)).toEqual([])
      }),
  )
})
