import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect, Either, Fiber } from "effect"
import { batched } from "./batched.ts"
import { DatabaseTest } from "./testing/database-test.ts"

/** Finds each key that is a whole number, and keeps the keys of each statement. */
const makeLookup = Effect.map(SqlClient.SqlClient, (sql) => {
  const statements: Array<ReadonlyArray<string>> = []
  const find = batched((keys) => {
    statements.push(keys)
    return sql`select n::text as batch_key from generate_series(1, 9) as n where n = any(${keys})`
  })
  return { sql, statements, find }
})

const together = { concurrency: "unbounded" } as const

layer(DatabaseTest, { excludeTestServices: true })("batched look-ups", (it) => {
  it.effect("share one statement, and each gets its own rows", () =>
    Effect.gen(function* () {
      const { statements, find } = yield* makeLookup
      const found = yield* Effect.forEach(["2", "1", "2", "10"], find, together)

      expect(found).toEqual([[{ batchKey: "2" }], [{ batchKey: "1" }], [{ batchKey: "2" }], []])
      expect(statements).toHaveLength(1)
    }),
  )

  it.effect("all hear of a failure, and the next one asks again", () =>
    Effect.gen(function* () {
      const { find } = yield* makeLookup
      const failed = yield* Effect.forEach(["1", "x"], (key) => Effect.either(find(key)), together)

      expect(failed.map(Either.isLeft)).toEqual([true, true])
      expect(yield* find("1")).toEqual([{ batchKey: "1" }])
    }),
  )

  it.effect("are answered even if the first caller gives up", () =>
    Effect.gen(function* () {
      const { find } = yield* makeLookup
      const first = yield* Effect.fork(find("1"))
      const second = yield* Effect.fork(find("2"))
      yield* Effect.yieldNow()
      yield* Fiber.interrupt(first)

      expect(yield* Fiber.join(second)).toEqual([{ batchKey: "2" }])
    }),
  )

  it.effect("run alone inside a transaction", () =>
    Effect.gen(function* () {
      const { sql, statements, find } = yield* makeLookup
      yield* sql.withTransaction(Effect.forEach(["1", "2"], find, together))

      expect(statements).toEqual([["1"], ["2"]])
    }),
  )
})
