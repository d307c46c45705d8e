import type { Either } from "effect"
import { type BadArgumentError, insist } from "../command.ts"

export type Parsed<A> = Either.Either<A, BadArgumentError>

/** Refuses with one sentence of advice, unless the condition holds. */
export const check = (holds: boolean, advice: string): Parsed<boolean> =>
  insist<boolean>(
    () => holds,
    () => advice,
  )(holds)
