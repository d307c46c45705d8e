import { HttpApiSchema } from "@effect/platform"
import { Either, Schema } from "effect"

export class BadArgumentError extends Schema.TaggedError<BadArgumentError>()(
  "BadArgumentError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

/** Passes a value on if it holds, and otherwise refuses it with one sentence of advice. */
export const insist =
  <A>(holds: (value: A) => boolean, advice: (value: A) => string) =>
  (value: A): Either.Either<A, BadArgumentError> =>
    Either.liftPredicate(value, holds, () => new BadArgumentError({ message: advice(value) }))
