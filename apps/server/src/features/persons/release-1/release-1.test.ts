import { ImportId, isRunning } from "@app/domain/features/imports/import"
import { FileSystem } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Effect, Schema, Stream } from "effect"
import { connectTo, until } from "../../../testing/observe.ts"
import { postRpc, requestLine } from "../../../testing/raw-rpc.ts"
import { postSession, signIn } from "../../../testing/remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "../../../testing/server-process.ts"
import { newPerson } from "../testing/samples.ts"
import replies from "./replies.json" with { type: "json" }

const restore = Effect.fnUntraced(function* (database: { DATABASE_URL: string }) {
  const fs = yield* FileSystem.FileSystem
  const sql = yield* connectTo(database)
  yield* sql.unsafe(yield* fs.readFileString(`${import.meta.dirname}/database.sql`))
  // Rejected rows are kept for a week, and the dump grows older.
  const [row] = yield* sql`
    update public.imports set rejected_kept_until = now() + '7 days' returning id`
  return yield* Schema.decodeUnknown(Schema.Struct({ id: ImportId }))(row)
}, Effect.scoped)

layer(ServerProcessTest, { excludeTestServices: true })("a database of release 1", (it) => {
  it.scoped("answers as release 1 did, finishes its import, and takes new records", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const { id } = yield* restore(database)
      const { url } = yield* startServer(database)
      const { rpc, http } = yield* signIn(url)

      for (const { tag, payload, value } of replies) {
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
})
