import { Array, Schema } from "effect"

/** Any of these options, or none, and each at most once. */
export const someOf = <const Options extends Array.NonEmptyReadonlyArray<string>>(
  ...options: Options
): Schema.Schema<ReadonlyArray<Options[number]>> =>
  Schema.Array(Schema.Literal<ReadonlyArray<Options[number]>>(...options))
    .annotations({ arbitrary: () => (fc) => fc.subarray([...options]) })
    .pipe(
      Schema.filter((chosen) => Array.dedupe(chosen).length === chosen.length, {
        message: () => "Name each option at most once.",
      }),
    )
