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

/** Makes a second look-up when the first found nothing. @public */
export const orElse: {
  <A, E2, R2>(next: Lookup<A, E2, R2>): <E, R>(lookup: Lookup<A, E, R>) => Lookup<A, E | E2, R | R2>
  <A, E, R, E2, R2>(lookup: Lookup<A, E, R>, next: Lookup<A, E2, R2>): Lookup<A, E | E2, R | R2>
} = dual(2, <A, E, R, E2, R2>(lookup: Lookup<A, E, R>, next: Lookup<A, E2, R2>) =>
  Effect.filterOrElse(lookup, Option.isSome, () => next),
)
