import { CurrentStaff } from "@app/domain/auth/authentication"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Fiber } from "effect"
import { BackstageTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { execute } from "./rows.ts"
import { transactions } from "./transaction.ts"

const newMember = Effect.map(addStaff("viewer"), ({ staff }) =>
  Effect.provideService(CurrentStaff, staff),
)

const outcomeOf = <R>(call: Effect.Effect<unknown, { readonly name: string }, R>) =>
  Effect.match(call, {
    onSuccess: () => "done",
    onFailure: (error) => /"reason":"(\w+)"/.exec(JSON.stringify(error))?.[1],
  })

/** A member whose transactions hold their whole share until `finish`. */
const busyMember = Effect.gen(function* () {
  const inTransaction = yield* transactions
  const asMember = yield* newMember
  const [begun, latch] = yield* Effect.all([Effect.makeSemaphore(0), Effect.makeLatch()])
  const hold = inTransaction(Effect.zipRight(begun.release(1), latch.await)).pipe(asMember)
  const held = yield* Effect.forkAll(Array.replicate(hold, 5))
  yield* begun.take(5)
  return { asMember, finish: Effect.zipRight(latch.open, Fiber.join(held)) }
})

const select = Effect.flatMap(SqlClient.SqlClient, (sql) => execute(sql`select`))

layer(BackstageTest, { excludeTestServices: true })("a member's share of the pool", (it) => {
  it.effect("leaves room for others, queues 200 more, and refuses the rest at once", () =>
    Effect.gen(function* () {
      const { asMember, finish } = yield* busyMember
      const asOther = yield* newMember
      const waiting = yield* Effect.forkAll(Array.replicate(outcomeOf(asMember(select)), 200))

      expect(yield* outcomeOf(asOther(select))).toBe("done")
      expect(yield* outcomeOf(asMember(select))).toBe("tooManyCalls")
      yield* finish
      expect(yield* Fiber.join(waiting)).toEqual(Array.replicate("done", 200))
    }),
  )

  it.effect("is whole again after calls have waited in vain", () =>
    Effect.gen(function* () {
      const inTransaction = yield* transactions
      const { asMember, finish } = yield* busyMember
      const many = Effect.all(Array.replicate(outcomeOf(asMember(inTransaction(select))), 205), {
        concurrency: "unbounded",
      })

      expect(yield* many).toEqual(Array.replicate("tooManyCalls", 205))
      yield* finish
      expect(yield* many).toEqual(Array.replicate("done", 205))
    }),
  )
})
