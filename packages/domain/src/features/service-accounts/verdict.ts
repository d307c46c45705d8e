import { Boolean, Either } from "effect"

/** A rule's verdict: nothing, or the first reason to refuse. */
export type Verdict<E> = Either.Either<unknown, E>

export const ensure = <E>(holds: boolean, orFail: () => E): Verdict<E> =>
  Boolean.match(holds, { onTrue: () => Either.void, onFalse: () => Either.left(orFail()) })
