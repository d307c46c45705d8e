import { Active, Closed } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import type { Cursor } from "@app/domain/search/search"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Chunk, Effect, Option, Stream } from "effect"
import { system } from "../../auth/actor.ts"
import { unique } from "../../testing/sample.ts"
import { PersonService } from "../persons/person-service.ts"
import { edit, newAccount, newPerson } from "../persons/testing/samples.ts"
import { AccountStatusService } from "./account-status-service.ts"
import { ServiceAccountRepo } from "./service-account-repo.ts"
import { ServiceAccountService as Accounts } from "./service-account-service.ts"
import { addHolder, DeskTest, jan, lateOn } from "./testing/desk.ts"

const at = (line1: string) => ({ line1, line2: Option.none(), city: "Eastwick", postalCode: "EW4" })

const countFor = (query: string) => Effect.map(PersonService.count({ query }), ({ count }) => count)

layer(DeskTest)("a holder of several accounts", (it) => {
  it.effect("is written once for 500 of them, which are then read a page at a time", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { id: personId } = yield* addHolder()
      const { details } = newAccount()
      const accounts = Array.makeBy(500, (n) => ({
        id: ServiceAccountId.make(unique()),
        personId,
        details: { ...details, meterNumber: `FLAT-${String(1000 + n)}` },
        status: new Active(),
      }))

      const writes = yield* ServiceAccountRepo.use((repo) =>
        repo.createAll(system, accounts, "AccountOpened"),
      ).pipe(
        Effect.zipRight(
          sql`select pg_stat_get_xact_tuples_updated('persons'::regclass)::integer as count`,
        ),
        sql.withTransaction,
      )
      expect(writes).toEqual([{ count: 1 }])
      expect(yield* countFor("flat-1499")).toBe(1)

      yield* lateOn(jan(9))
      const first = Array.unsafeGet(yield* Accounts.list(personId), 0)
      yield* AccountStatusService.close(first, new Closed({ closedOn: jan(9) }))
      const pages = (query: string) =>
        Stream.paginateEffect(Option.none<Cursor>(), (cursor) =>
          Effect.map(Accounts.page({ personId, query, cursor, limit: 100 }), (page) => [
            page.items.map(({ id }) => id),
            Option.map(page.nextCursor, Option.some),
          ]),
        ).pipe(Stream.runCollect, Effect.map(Chunk.toArray))

      const all = (yield* Accounts.list(personId)).map(({ id }) => id)
      expect(all.at(-1)).toBe(first.id)
      expect(yield* pages("")).toEqual(Array.chunksOf(all, 100))
      expect(yield* pages("flat 1234")).toEqual([[accounts[234]?.id]])
    }),
  )

  it.effect("is found by each supply address, also after moving house", () =>
    Effect.gen(function* () {
      const [home, cottage] = [at("1 Quarry Road"), at("2 Gull Cove")]
      const accounts = [newAccount({ supplyAddress: home }), newAccount({ supplyAddress: cottage })]
      const person = yield* PersonService.create(newPerson({ address: home }, accounts))
      const counts = Effect.forEach(
        ["1 Quarry Road", "2 Gull Cove, Eastwick", "3 Fern Way"],
        countFor,
      )
      expect(yield* counts).toEqual([1, 1, 0])

      yield* PersonService.update(edit(person, { address: cottage }))
      expect(yield* counts).toEqual([1, 1, 0])

      const { id, details } = Array.unsafeGet(accounts, 0)
      yield* Accounts.update({ id, version: 1 }, { ...details, supplyAddress: at("3 Fern Way") })
      expect(yield* counts).toEqual([0, 1, 1])
    }),
  )

  it.effect("is told when two rows of their form have one meter", () =>
    Effect.gen(function* () {
      const first = newAccount()
      const create = PersonService.create(newPerson({}, [first, newAccount(first.details)]))

      expect(yield* Effect.flip(create)).toMatchObject({
        message: "Two accounts in this form have this meter.",
      })
    }),
  )
})
