import { CurrentStaff } from "@app/domain/auth/authentication"
import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { SqlError } from "@effect/sql/SqlError"
import { Effect, MutableRef, Option, type Scope } from "effect"

const mostWaiting = 200
const longestWait = "4 seconds"

// A client's only kind of error. `explainSqlError` takes the cause out again.
const refusal = () =>
  new SqlError({
    cause: new DatabaseUnavailableError({
      reason: "tooManyCalls",
      message: "You have too many calls under way. Try again when they have finished.",
    }),
  })

type Take = Effect.Effect<unknown, SqlError, Scope.Scope>

const makeShare = (size: number): Take => {
  const connections = Effect.unsafeMakeSemaphore(size)
  const claims = MutableRef.make(0)

  const claim = Effect.acquireRelease(
    Effect.sync(() => MutableRef.incrementAndGet(claims)),
    () => Effect.sync(() => MutableRef.decrement(claims)),
  )
  const take = Effect.acquireRelease(Effect.interruptible(connections.take(1)), () =>
    connections.release(1),
  )
  return claim.pipe(
    Effect.filterOrFail((place) => place <= size + mostWaiting, refusal),
    // A time limit is costly to set up, so only a wait gets one.
    Effect.flatMap((place) =>
      Effect.if(place <= size, {
        onTrue: () => take,
        onFalse: () => Effect.timeoutFail(take, { duration: longestWait, onTimeout: refusal }),
      }),
    ),
  )
}

/**
 * Gives the step that comes before borrowing a connection. A member holds at most half of the pool,
 * and past that waits in a queue of their own, where they delay nobody else.
 */
export const makePoolShares = (poolSize: number): Take => {
  const shares = new Map<string, Take>()
  const shareOf = (staffId: string) => {
    const share = shares.get(staffId) ?? makeShare(Math.floor(poolSize / 2))
    shares.set(staffId, share)
    return share
  }
  return Effect.flatMap(
    Effect.serviceOption(CurrentStaff),
    Option.match({ onNone: () => Effect.void, onSome: ({ id }) => shareOf(id) }),
  )
}
