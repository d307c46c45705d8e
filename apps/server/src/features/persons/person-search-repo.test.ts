import type { PersonCursor } from "@app/domain/features/persons/person-list"
import { CalendarDate } from "@app/domain/values/calendar-date"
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

const marta = newPerson(
  {
    name: "Marta Jane Quillfeather",
    dateOfBirth: CalendarDate.make("1975-03-09"),
    email: Option.some(Email.make("Sunny@example.com")),
    phone: Option.some(Phone.make("+44 7700 900123")),
    address: {
      line1: "14 Quarry Road",
      line2: Option.some("Top Flat"),
      city: "Eastwick",
      postalCode: "EW4 7PQ",
    },
  },
  [newAccount({ meterNumber: "EL-204 881" })],
)

layer(AppTest, { excludeTestServices: true })("the person list", (it) => {
  it.scoped("finds a caller by whatever they say, and follows edits", () =>
    Effect.gen(function* () {
      const rpc = yield* withPersons(["Marta Other"])
      const person = yield* rpc.person.create(marta)
      const finding = (queries: ReadonlyArray<string>) =>
        Effect.filter(queries, (query) =>
          Effect.map(namesFor(rpc, query), (names) => names.join() === marta.details.name),
        )
      const lasting = [
        ...["Quillfeather, Marta", "Marta Quillfeather", "marta  eastwick", "14 Quarry Road"],
        ...["ew47pq", "top flat", "1975-03-09", "09/03/1975", "03/09/1975"],
      ]
      const all = [...lasting, "sunny@", "07700 900123", "+447700900123", "EL204881"]
      expect(yield* finding([...all, "marta nul\u0000", "%"])).toEqual(all)

      yield* rpc.person.update(edit(person, { email: Option.none(), phone: Option.none() }))
      yield* Effect.forEach(marta.accounts, ({ id, details }) =>
        rpc.serviceAccount.update({ id, version: 1, details: { ...details, meterNumber: "QZ-1" } }),
      )
      expect(yield* finding([...all, "qz-1 quill"])).toEqual([...lasting, "qz-1 quill"])
    }),
  )

  it.scoped("offers near names, apart from `similar` when somebody matches", () =>
    Effect.gen(function* () {
      const rpc = yield* withPersons(["Marta Quillfeather", "Tom Quillfeathers"])
      const list = (query: string) => rpc.person.list({ query, cursor: Option.none(), limit: 5 })

      expect(yield* list("Quillfeathers")).toMatchObject({
        items: { length: 1 },
        similar: [],
        alsoSimilar: [{ name: "Marta Quillfeather" }],
      })
      expect(yield* list("Quilfeather")).toMatchObject({
        items: [],
        similar: [{ name: "Marta Quillfeather" }, { name: "Tom Quillfeathers" }],
      })
    }),
  )

  it.scoped("pages through equal names, and counts them", () =>
    Effect.gen(function* () {
      const rpc = yield* withPersons(["Zoë", "Bea", "Bea", "Åsa", "Bea"])

      expect(yield* namesFor(rpc, "", 2)).toEqual(["Åsa", "Bea", "Bea", "Bea", "Zoë"])
      expect(yield* rpc.person.count({ query: "bea" })).toEqual({ count: 3, more: false })
    }),
  )
})
