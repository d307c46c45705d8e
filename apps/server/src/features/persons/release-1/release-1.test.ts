import { ImportId, isRunning } from "@app/domain/features/imports/import"
import { EmailAlreadyInUseError } from "@app/domain/features/persons/person-errors"
import { MeterAlreadyInUseError } from "@app/domain/features/service-accounts/service-account-errors"
import { Email } from "@app/domain/values/email"
import { FileSystem } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option, Schema, Stream } from "effect"
import { connectTo, until } from "../../../testing/observe.ts"
import { postRpc, requestLine } from "../../../testing/raw-rpc.ts"
import { postSession, signIn } from "../../../testing/remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "../../../testing/server-process.ts"
import { edit, newAccount, newEmail, newPerson, refOf } from "../testing/samples.ts"
import replies from "./replies.json" with { type: "json" }

const Reply = Schema.Struct({ tag: Schema.String, payload: Schema.Object, value: Schema.Object })

const restore = Effect.fnUntraced(function* (database: { DATABASE_URL: string }) {
  const fs = yield* FileSystem.FileSystem
  const sql = yield* connectTo(database)
  yield* sql.unsafe(yield* fs.readFileString(`${import.meta.dirname}/database.sql`))
  // Rejected rows are kept for a week, and the dump grows older.
  const [row] = yield* sql`
    update public.imports set rejected_kept_until = now() + '7 days' returning id`
  return yield* Schema.decodeUnknown(Schema.Struct({ id: ImportId }))(row)
}, Effect.scoped)

/** Release 1 left a service out of the list as soon as its account had a day of closing. */
const corrected = (today: string) => {
  const services = ["Electricity", ...["Gas"].filter(() => today < "2027-06-30"), "Water"]
  const text = JSON.stringify(replies).replace(`["Electricity","Water"]`, JSON.stringify(services))
  return Schema.decodeSync(Schema.parseJson(Schema.Array(Reply)))(text)
}

layer(ServerProcessTest, { excludeTestServices: true })("a database of release 1", (it) => {
  it.scoped("answers as release 1 did, finishes its import, and takes new records", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const { id } = yield* restore(database)
      const { url } = yield* startServer(database)
      const { rpc, http } = yield* signIn(url)

      const { day } = yield* rpc.staff.today({})
      for (const { tag, payload, value } of corrected(day)) {
        const [reply] = yield* Stream.runCollect(postRpc(http, requestLine(tag, payload)))
        expect(reply, tag).toMatchObject({ exit: { value } })
      }
      const clerk = { email: "clerk@example.com", password: "password" }
      expect(yield* postSession(url, clerk)).toMatchObject({ status: 200 })

      expect(yield* until(rpc.import.get({ id }), (it) => !isRunning(it))).toMatchObject({
        status: { _tag: "Completed" },
        imported: 4,
        skipped: 998,
        rejected: 2,
      })
      const rejected = yield* (yield* http.get(`/api/imports/${id}/rejected.csv`)).text
      expect(rejected).toMatch(/^1001,.*Imported 8.*\r?\n1005,.*Imported 9/m)

      const person = yield* rpc.person.create(newPerson())
      const sql = yield* connectTo(database)
      expect(
        yield* sql`select record_id from record_history order by position desc limit 1`,
      ).toEqual([{ record_id: person.id }])
      expect(yield* sql`select from effect_sql_migrations where checksum is null`).toEqual([])
    }),
  )

  it.scoped("has its twins and overlaps found and corrected, and gains no more of them", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      yield* restore(database)
      const { rpc } = yield* signIn((yield* startServer(database)).url)
      const find = (query: string) =>
        rpc.person
          .list({ query, cursor: Option.none(), limit: 9 })
          .pipe(Effect.flatMap(({ items }) => Effect.forEach(items, (it) => rpc.person.get(it))))
      const only = <A>(all: ReadonlyArray<A>) => Array.unsafeGet(all, 0)

      const twins = yield* find("marta@example.com quillfeather")
      expect(twins).toHaveLength(2)
      const twin = only(twins.filter(({ details }) => details.name.includes("\u200b")))
      expect(yield* Effect.flip(rpc.person.update(twin))).toBeInstanceOf(EmailAlreadyInUseError)
      const mended = yield* rpc.person.update(edit(twin, { email: Option.some(newEmail()) }))
      expect(mended.details.name).toBe("Marta Quillfeather")

      const unseen = only(yield* find("unseen@example.com"))
      const email = Option.some(Email.make("unseen@example.com"))
      expect(yield* Effect.flip(rpc.person.create(newPerson({ email })))).toBeInstanceOf(
        EmailAlreadyInUseError,
      )
      expect(yield* rpc.person.update(edit(unseen, { name: "Seen" }))).toMatchObject({
        details: { email },
      })

      const accounts = yield* Effect.forEach(twins, ({ id }) =>
        rpc.serviceAccount.list({ personId: id }),
      )
      const on = (meter: string) =>
        only(accounts.flat().filter(({ details }) => details.meterNumber === meter))
      const [first, second] = [on("KB-2"), on("KB-2\u200b")]
      const elsewhere = { ...second.details, meterNumber: "EL-1" }
      yield* rpc.serviceAccount.create({ ...newAccount(elsewhere), personId: twin.id })
      expect(
        yield* Effect.flip(rpc.serviceAccount.update({ ...refOf(second), details: elsewhere })),
      ).toBeInstanceOf(MeterAlreadyInUseError)
      yield* rpc.serviceAccount.update(second)

      // Once the first gives way, the second holds the meter as any other account does.
      yield* rpc.serviceAccount.close({ ...refOf(first), closedOn: second.details.openedOn })
      const third = { ...newAccount(second.details), personId: twin.id }
      expect(yield* Effect.flip(rpc.serviceAccount.create(third))).toBeInstanceOf(
        MeterAlreadyInUseError,
      )

      const farAhead = on("MV 1")
      const details = { ...farAhead.details, meterNumber: "MV-2", openedOn: first.details.openedOn }
      expect(yield* rpc.serviceAccount.update({ ...refOf(farAhead), details })).toMatchObject({
        details,
      })
    }),
  )
})
