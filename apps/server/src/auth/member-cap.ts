import { CurrentStaff } from "@app/domain/auth/authentication"
import { DatabaseUnavailableError } from "@app/domain/calls/fault-errors"
import { Effect, Ref, type Scope } from "effect"

interface Cap {
  readonly limit: number
  readonly reason: "tooManyCalls" | "tooManyStreams"
  readonly message: string
}

type Claim = Effect.Effect<unknown, DatabaseUnavailableError, CurrentStaff | Scope.Scope>

/** Yields the step that takes one of a member's places until its scope closes, or refuses at once. */
export const makeMemberCap = Effect.fnUntraced(function* ({
  limit,
  ...refusal
}: Cap): Effect.fn.Return<Claim> {
  const takenBy = yield* Effect.cachedFunction((_staffId: string) => Ref.make(0))
  return CurrentStaff.pipe(
    Effect.flatMap(({ id }) => takenBy(id)),
    Effect.flatMap((taken) =>
      Effect.acquireRelease(
        Ref.updateAndGet(taken, (count) => count + 1),
        () => Ref.update(taken, (count) => count - 1),
      ),
    ),
    Effect.filterOrFail(
      (count) => count <= limit,
      () => new DatabaseUnavailableError(refusal),
    ),
  )
})
