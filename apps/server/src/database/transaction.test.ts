import { DatabaseTimeoutError, DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Schema } from "effect"
import { execute } from "./rows.ts"
import { DatabaseTest } from "./testing/database-test.ts"
import { transactions } from "./transaction.ts"

layer(DatabaseTest, { excludeTestServices: true })("the database", (it) => {
  it.effect(
    "a connection lost in a transaction is an outage, whose cause stays on the server",
    () =>
      Effect.gen(function* () {
        const sql = yield* SqlClient.SqlClient
        const inTransaction = yield* transactions
        const error = yield* execute(sql`select pg_terminate_backend(pg_backend_pid())`).pipe(
          inTransaction,
          Effect.flip,
        )

        expect(error.cause).toBeDefined()
        expect(yield* Schema.encodeUnknown(DatabaseUnavailableError)(error)).not.toHaveProperty(
          "cause",
        )
        expect(yield* sql`select 1 as recovered`).toEqual([{ recovered: 1 }])
      }),
  )

  it.effect("a slow statement is cut off, and so is a connection that falls silent", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const inTransaction = yield* transactions
      const slow = execute(sql`select pg_sleep(30)`)
      const silent = inTransaction(Effect.zipRight(sql`set local statement_timeout = 0`, slow))

      expect(
        yield* Effect.all([Effect.flip(slow), Effect.flip(silent)], { concurrency: 2 }),
      ).toEqual([expect.any(DatabaseTimeoutError), expect.any(DatabaseUnavailableError)])
    }),
  )

  it.effect("the loser of a deadlock runs again", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const inTransaction = yield* transactions
      const [one, two] = yield* Effect.all([Effect.makeLatch(), Effect.makeLatch()])
      const lock = (key: number) => execute(sql`select pg_advisory_xact_lock(${key})`)
      let runs = 0
      const cross = (first: number, second: number, mine: Effect.Latch, theirs: Effect.Latch) =>
        inTransaction(
          Effect.all([
            Effect.sync(() => (runs += 1)),
            lock(first),
            mine.open,
            theirs.await,
            lock(second),
          ]),
        )

      yield* Effect.all([cross(1, 2, one, two), cross(2, 1, two, one)], { concurrency: 2 })
      expect(runs).toBeGreaterThan(2)
    }),
  )

  it.effect("a date comes back as the text that went in", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      expect(yield* sql`select ${"1990-05-01"}::date as day`).toEqual([{ day: "1990-05-01" }])
    }),
  )
})
