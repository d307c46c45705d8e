import { Effect, ExecutionStrategy, Exit, Scope } from "effect"

/** If the effect fails, what it had acquired is released at once, not when its scope closes. */
export const releasedOnFailure = <A, E, R>(
  acquire: Effect.Effect<A, E, R>,
): Effect.Effect<A, E, Exclude<R, Scope.Scope> | Scope.Scope> =>
  Effect.flatMap(
    Effect.scopeWith((scope) => Scope.fork(scope, ExecutionStrategy.sequential)),
    (own) =>
      Effect.onError(Scope.extend(acquire, own), (cause) =>
        Scope.close(own, Exit.failCause(cause)),
      ),
  )
