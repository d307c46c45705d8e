import { HttpClient } from "@effect/platform"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { newStaff } from "./clients.ts"
import { connectTo, statusOf, until } from "./observe.ts"
import { signIn } from "./remote-client.ts"
import { emptyDatabase, ServerProcessTest, startServer } from "./server-process.ts"

layer(ServerProcessTest, { excludeTestServices: true })("an operator's database", (it) => {
  it.scoped("may have options in its URL, and extensions in a schema of their own", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const sql = yield* connectTo(database)
      yield* sql.unsafe(`
        create schema ours; create schema "Add-ons";
        create extension pg_trgm schema "Add-ons"; create extension unaccent schema "Add-ons"`)
      const options = "-c search_path=ours -c DateStyle=German -c TimeZone=Asia/Kathmandu"
      const DATABASE_URL = `${database.DATABASE_URL}?options=${encodeURIComponent(options)}`

      const { rpc } = yield* signIn((yield* startServer({ DATABASE_URL, DEMO: "true" })).url)
      const added = yield* rpc.staff.create(newStaff("clerk"))

      expect(yield* rpc.staff.list({})).toContainEqual(added)
      expect(yield* sql`select from ours.staff where id = ${added.id}`).toHaveLength(1)
    }),
  )

  it.scoped("is said to be read-only while it is, and is written to once it no longer is", () =>
    Effect.gen(function* () {
      const database = yield* emptyDatabase
      const name = new URL(database.DATABASE_URL).pathname.slice(1)
      const sql = yield* connectTo(database)
      const { url } = yield* startServer(database)
      const { rpc } = yield* signIn(url)
      const create = Effect.suspend(() => rpc.staff.create(newStaff("clerk")))
      const readiness = Effect.flatMap(HttpClient.get(`${url}/health/ready`), ({ text }) => text)

      // As after a failover: the setting reaches only new connections, and stays with them.
      yield* sql`alter database ${sql(name)} set default_transaction_read_only = on`
      yield* sql`
        select pg_terminate_backend(pid, 5000) from pg_stat_activity
        where datname = current_database() and pid <> pg_backend_pid()`

      yield* until(readiness, (reply) => reply.includes("read-only"))
      expect(yield* statusOf(`${url}/health/ready`)).toBe(503)
      expect(yield* Effect.flip(create)).toMatchObject({
        name: "DatabaseUnavailableError",
        message: "The database is read-only, so nothing can be saved for now.",
      })
      expect(yield* rpc.staff.list({})).toHaveLength(1)

      yield* sql`set default_transaction_read_only = off`
      yield* sql`alter database ${sql(name)} reset default_transaction_read_only`
      yield* until(Effect.isSuccess(create), (saved) => saved)
      yield* until(statusOf(`${url}/health/ready`), (status) => status === 200)
    }),
  )
})
