import { ServerFaultError } from "@app/domain/calls/fault-errors"
import { Gas } from "@app/domain/features/service-accounts/service"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Option } from "effect"
import { addPerson, edit, newAccount, newPerson } from "./testing/samples.ts"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"

const firstPage = { cursor: Option.none(), limit: 100 }
const closedOn = CalendarDate.make("2024-03-01")

const change = (field: string, before: string | undefined, after: string | undefined) => ({
  field,
  before: Option.fromNullable(before),
  after: Option.fromNullable(after),
})

layer(AppTest, { excludeTestServices: true })("history", (it) => {
  it.scoped("records who changed which fields, newest first, accounts included", () =>
    Effect.gen(function* () {
      const [clerk, admin] = yield* Effect.all([signInAs("clerk"), signInAs("admin")])
      const account = newAccount({ service: new Gas({ supply: "Tank" }) })
      const person = yield* clerk.rpc.person.create(newPerson({}, [account]))
      const { address, email } = person.details
      const moved = { address: { ...address, city: "Riverton" }, email: Option.none() }
      const updated = yield* admin.rpc.person.update(edit(person, moved))
      yield* clerk.rpc.serviceAccount.close({ id: account.id, version: 1, closedOn })

      const { items } = yield* clerk.rpc.history.list({ personId: person.id, ...firstPage })
      expect(items).toMatchObject([
        {
          action: "AccountClosed",
          author: "Test clerk",
          account: Option.some({ kind: "Gas", meterNumber: account.details.meterNumber }),
          changes: [
            change("status", "Active", "Closed"),
            change("status.closedOn", undefined, closedOn),
          ],
        },
        {
          action: "PersonUpdated",
          author: "Test admin",
          at: updated.updatedAt,
          changes: [
            change("address.city", address.city, "Riverton"),
            change("email", Option.getOrUndefined(email), undefined),
          ],
        },
        { action: "AccountOpened" },
        { action: "PersonCreated" },
      ])
      expect(items[2]?.changes).toContainEqual(change("service.supply", undefined, "Tank"))
      expect(items[3]?.changes).toContainEqual(change("name", undefined, person.details.name))
    }),
  )

  it.scoped("is paged", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const { id: personId } = yield* rpc.person.create(newPerson({}, [newAccount(), newAccount()]))
      const first = yield* rpc.history.list({ personId, cursor: Option.none(), limit: 2 })
      const second = yield* rpc.history.list({ personId, cursor: first.nextCursor, limit: 2 })

      expect(first.items).toMatchObject([{ action: "AccountOpened" }, { action: "AccountOpened" }])
      expect(second).toMatchObject({
        items: [{ action: "PersonCreated" }],
        nextCursor: Option.none(),
      })
    }),
  )

  it.scoped("keeps who did what to a deleted person, and none of their data", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { rpc } = yield* signInAs("admin")
      const account = newAccount()
      const person = yield* rpc.person.create(newPerson({}, [account]))
      yield* rpc.serviceAccount.close({ id: account.id, version: 1, closedOn })
      yield* rpc.person.delete(person)

      expect(
        yield* sql`select action, before, after from record_history where ${person.id} in (record_id, owner_id) order by position`,
      ).toEqual(
        ["PersonCreated", "AccountOpened", "AccountClosed", "AccountDeleted", "PersonDeleted"].map(
          (action) => ({
            action,
            before: null,
            after: null,
          }),
        ),
      )
      expect((yield* rpc.history.list({ personId: person.id, ...firstPage })).items).toMatchObject(
        ["PersonDeleted", "AccountClosed", "AccountOpened", "PersonCreated"].map((action) => ({
          action,
          changes: [],
        })),
      )
    }),
  )

  it.scoped("a change whose entry can't be written is not made", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { rpc } = yield* signInAs("clerk")
      const person = yield* addPerson(rpc)
      yield* Effect.acquireRelease(
        sql`alter table record_history add constraint refuse_all check (false) not valid`,
        () => Effect.orDie(sql`alter table record_history drop constraint refuse_all`),
      )

      const error = yield* Effect.flip(rpc.person.update(edit(person, { name: "Unrecorded" })))
      expect(error).toBeInstanceOf(ServerFaultError)
      expect(yield* rpc.person.get(person)).toEqual(person)
    }),
  )
})
