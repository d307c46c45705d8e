import { Effect, Option } from "effect"
import { dual } from "effect/Function"

type Lookup<A, E, R> = Effect.Effect<Option.Option<A>, E, R>

/** Turns a look-up that found nothing into an error, and leaves the look-up's own errors alone. */
export const orFail: {
  <E2>(error: () => E2): <A, E, R>(lookup: Lookup<A, E, R>) => Effect.Effect<A, E | E2, R>
  <A, E, R, E2>(lookup: Lookup<A, E, R>, error: () => E2): Effect.Effect<A, E | E2, R>
} = dual(2, <A, E, R, E2>(lookup: Lookup<A, E, R>, error: () => E2) =>
  Effect.flatMap(
    lookup,
    Option.match({ onNone: () => Effect.fail(error()), onSome: Effect.succeed }),
  ),
)
