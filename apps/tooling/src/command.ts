import { HttpApiSchema } from "@effect/platform"
import { Array, Either, Schema } from "effect"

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

interface Arguments<Flag> {
  readonly words: ReadonlyArray<string>
  readonly has: (flag: Flag) => boolean
}

/** Parts the flags from the other words. An unknown flag, such as --help, is answered with `usage`. */
export const parseArguments = <const Flag extends string>(
  args: ReadonlyArray<string>,
  command: { readonly flags: ReadonlyArray<Flag>; readonly usage: string },
): Either.Either<Arguments<Flag>, BadArgumentError> => {
  const [words, flags] = Array.partition(args, (arg) => arg.startsWith("-"))
  return Either.liftPredicate(
    { words, has: (flag: Flag) => flags.includes(flag) },
    () => Array.difference(flags, [...command.flags, "--"]).length === 0,
    () => new BadArgumentError({ message: `Usage: ${command.usage}` }),
  )
}
