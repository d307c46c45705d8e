import { CurrentStaff } from "@app/domain/auth/authentication"
import { SqlClient } from "@effect/sql"
import { expect, it, layer } from "@effect/vitest"
import { Array, type Duration, Effect, Exit, Fiber, Scope, TestClock } from "effect"
import { system } from "../auth/actor.ts"
import { BackstageTest } from "../testing/app-test.ts"
import { addStaff } from "../testing/clients.ts"
import { makePoolShares } from "./pool-share.ts"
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
})

it.effect("a member's share is whole again after calls have waited in vain", () =>
  Effect.gen(function* () {
    const take = Effect.provideService(makePoolShares(10), CurrentStaff, system)
    const queueUntil = Effect.fnUntraced(function* (waited: Duration.DurationInput) {
      const holders = yield* Scope.make()
      yield* Effect.replicateEffect(Scope.extend(take, holders), 5)
      const waiting = yield* Effect.forkAll(
        Array.replicate(Effect.isSuccess(Effect.scoped(take)), 200),
      )
      yield* TestClock.adjust(waited)
      yield* Scope.close(holders, Exit.void)
      return yield* Fiber.join(waiting)
    })

    expect(yield* queueUntil("5 seconds")).toEqual(Array.replicate(false, 200))
    expect(yield* queueUntil("1 second")).toEqual(Array.replicate(true, 200))
  }),
)
