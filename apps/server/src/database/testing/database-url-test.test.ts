import { SqlClient } from "@effect/sql"
import { PgClient } from "@effect/sql-pg"
import { expect, it } from "@effect/vitest"
import { Effect, Layer } from "effect"
import { DatabaseUrl } from "../database-url.ts"
import { DatabaseUrlTest } from "./database-url-test.ts"

const ClientTest = Layer.unwrapEffect(
  Effect.map(DatabaseUrl, (url) => PgClient.layer({ url })),
).pipe(Layer.provide(DatabaseUrlTest))

it.live("gives each use an empty database, and drops it afterwards", () =>
  Effect.gen(function* () {
    const first = yield* Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      yield* sql`create table leftovers ()`
      return yield* sql<{ name: string }>`select current_database() as name`
    }).pipe(Effect.provide(ClientTest))

    yield* Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      expect(yield* sql`select from pg_tables where tablename = 'leftovers'`).toHaveLength(0)
      expect(yield* sql`select datname as name from pg_database`).not.toContainEqual(first[0])
    }).pipe(Effect.provide(ClientTest))
  }),
)
