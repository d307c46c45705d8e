import type { PersonCursor } from "@app/domain/features/persons/person-list"
import { Email } from "@app/domain/values/email"
import { Phone } from "@app/domain/values/phone"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Chunk, Effect, Option, Stream } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { edit, newAccount, newPerson } from "./testing/samples.ts"

type Rpc = Effect.Effect.Success<ReturnType<typeof signInAs>>["rpc"]

const named = (name: string) => newPerson({ name, email: Option.none(), phone: Option.none() })

const namesFor = (rpc: Rpc, query: string, limit = 100) =>
  Stream.paginateChunkEffect(Option.none<PersonCursor>(), (cursor) =>
    Effect.map(rpc.person.list({ query, cursor, limit }), ({ items, nextCursor }) => [
      Chunk.fromIterable(items.map(({ name }) => name)),
      Option.map(nextCursor, Option.some),
    ]),
  ).pipe(Stream.runCollect, Effect.map(Chunk.toArray))

const withPersons = Effect.fnUntraced(function* (names: ReadonlyArray<string>) {
  const sql = yield* SqlClient.SqlClient
  yield* sql`truncate persons cascade`
  const { rpc } = yield* signInAs("clerk")
  yield* Effect.forEach(names, (name) => rpc.person.create(named(name)))
  return rpc
})

layer(AppTest, { excludeTestServices: true })("the person list", (it) => {
  it.scoped("is sorted as people expect, and pages through equal names", () =>
    Effect.gen(function* () {
      const sorted = ["adam", "Åsa", "Bea", "Bea", "Bea", "Élodie", "Emil", "zack", "Zoë"]
      const rpc = yield* withPersons(sorted.toReversed())

      expect(yield* namesFor(rpc, "", 3)).toEqual(sorted)
      expect(yield* namesFor(rpc, "be", 1)).toEqual(["Bea", "Bea", "Bea"])
      const whole = yield* rpc.person.list({ query: "", cursor: Option.none(), limit: 9 })
      expect(whole.nextCursor).toEqual(Option.none())
    }),
  )

  it.scoped.each([
    ["MULLER", "Zoë Müller"],
    ["zoe\u0308\tm", "Zoë Müller"],
    ["o'neill", "Seán O’Neill"],
    ["STRASSE", "Jo Straße"],
    ["nguyen", "An Nguyễn"],
    ["οδυσσ", "ΟΔΥΣΣΕΑΣ"],
    ["иван", "Иван"],
    ["明", "李明"],
    ["%", "100% Real"],
    ["％", "100% Real"],
    ["_", "snake_case"],
    ["\\", "back\\slash"],
    ["'); --", "Bobby'); -- Tables"],
  ] as const)("a search for %s finds only %s", ([query, name]) =>
    Effect.gen(function* () {
      const rpc = yield* withPersons([name, "Other Human"])
      expect(yield* namesFor(rpc, query)).toEqual([name])
    }),
  )

  it.scoped("searches email, phone and meter number, and follows their edits", () =>
    Effect.gen(function* () {
      const rpc = yield* withPersons(["Other"])
      const account = newAccount({ meterNumber: "WX-4471" })
      const contact = {
        email: Option.some(Email.make("Sunny@example.com")),
        phone: Option.some(Phone.make("+44 20 7946 0958")),
      }
      const person = yield* rpc.person.create(newPerson({ name: "Holder", ...contact }, [account]))
      const matching = (...queries: Array<string>) =>
        Effect.filter(queries, (query) =>
          Effect.map(namesFor(rpc, query), (it) => it.join() === "Holder"),
        )
      const before = ["sunny@", "7946 09", "79460958", "wx-44"]
      expect(yield* matching(...before, "Holder Sunny", "nul\u0000")).toEqual(before)

      yield* rpc.person.update(edit(person, { email: Option.none(), phone: Option.none() }))
      const details = { ...account.details, meterNumber: "QZ-1" }
      yield* rpc.serviceAccount.update({ id: account.id, version: 1, details })
      expect(yield* matching(...before, "qz")).toEqual(["qz"])
    }),
  )

  it.scoped("finds each match once, however far down the list it is", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const wanted = ["Aaron Quill", "Zed Quill", "Zia Quill", "Zoe Quill"]
      const rpc = yield* withPersons(wanted)
      yield* sql`
        insert into persons (id, name, date_of_birth, address)
        select gen_random_uuid(), 'M ' || n, '1980-01-01', '{"city": "X"}'
        from generate_series(1, 11000) as n
      `
      expect(yield* namesFor(rpc, "quill", 2)).toEqual(wanted)
      expect(yield* namesFor(rpc, "q", 2)).toEqual(wanted)
    }),
  )

  it.scoped(
    "pages through a short search as a plain scan does, on sparse and crowded shelves",
    () =>
      Effect.gen(function* () {
        const sql = yield* SqlClient.SqlClient
        const onEdges = ["(z)", "b", "Bz", "Ézra", "z", "Z", "Яz", "\uffff".repeat(199) + "z"]
        const rpc = yield* withPersons(onEdges)
        yield* sql`
          insert into persons (id, name, date_of_birth, address)
          select gen_random_uuid(), given || ' ' || n, '1980-01-01', '{"city": "X"}'
          from (values ('Al', 10100), ('Liz', 199), ('Mitzi', 200), ('Sam', 600), ('Suzy', 201), ('Zoë', 250))
            as crowds (given, size), generate_series(1, size) as n
        `
        yield* Effect.forEach(["z", "b", "zy", "77", "я", "q"], (query) =>
          Effect.gen(function* () {
            const scanned = yield* sql<{ name: string }>`
              select name from persons where strpos(search_text, fold(${query})) > 0 order by name, id
            `
            expect(yield* namesFor(rpc, query, 70)).toEqual(scanned.map(({ name }) => name))
          }),
        )
      }),
  )
})
