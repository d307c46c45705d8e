import { expect, layer } from "@effect/vitest"
import { Effect, Option } from "effect"
import { outcomeOf, race, Servers, ServersTest } from "../../testing/two-servers.ts"
import { newAccount, newEmail, newPerson } from "./testing/samples.ts"

layer(ServersTest, { excludeTestServices: true })("two servers", (it) => {
  it.effect("add the demo persons once between them", () =>
    Effect.gen(function* () {
      const { sql } = yield* Servers
      expect(yield* sql`select from persons`).toHaveLength(200)
    }),
  )

  it.effect("let one of twenty writers change a version", () =>
    Effect.gen(function* () {
      const { rpc } = (yield* Servers).one
      const { id, version, details } = yield* rpc.person.create(newPerson())
      const outcomes = yield* race((rpc, writer) =>
        rpc.person.update({ id, version, details: { ...details, name: `Writer ${writer}` } }),
      )
      expect(outcomes).toEqual({ won: 1, PersonVersionConflictError: 19 })
      expect((yield* rpc.person.get({ id })).version).toBe(version + 1)
    }),
  )

  it.effect("let one of twenty writers take an email", () =>
    Effect.gen(function* () {
      const email = Option.some(newEmail())
      const outcomes = yield* race((rpc) => rpc.person.create(newPerson({ email })))
      expect(outcomes).toEqual({ won: 1, EmailAlreadyInUseError: 19 })
    }),
  )

  it.effect("let one of twenty writers take a meter, and keep nothing of the others", () =>
    Effect.gen(function* () {
      const { sql } = yield* Servers
      const { details } = newAccount()
      const outcomes = yield* race((rpc) =>
        rpc.person.create(newPerson({ name: "Meter rival" }, [newAccount(details)])),
      )
      expect(outcomes).toEqual({ won: 1, MeterAlreadyInUseError: 19 })
      expect(yield* sql`select from persons where name = 'Meter rival'`).toHaveLength(1)
    }),
  )

  it.effect("store one person for twenty copies of a create", () =>
    Effect.gen(function* () {
      const { sql } = yield* Servers
      const person = newPerson({}, [newAccount(), newAccount()])
      expect(yield* race((rpc) => rpc.person.create(person))).toEqual({ won: 20 })
      expect(
        yield* sql`select from record_history where ${person.id} in (record_id, owner_id)`,
      ).toHaveLength(3)
    }),
  )

  it.effect("let either a delete or an account's opening win, never both", () =>
    Effect.gen(function* () {
      const { one, other } = yield* Servers
      const { id, version } = yield* one.rpc.person.create(newPerson())
      const remove = one.rpc.person.delete({ id, version })
      const open = other.rpc.serviceAccount.create({ ...newAccount(), personId: id })
      expect([
        ["won", "PersonNotFoundError"],
        ["PersonHasOpenAccountsError", "won"],
      ]).toContainEqual(yield* Effect.forEach([remove, open], outcomeOf, { concurrency: 2 }))
    }).pipe(Effect.repeatN(19)),
  )
})
