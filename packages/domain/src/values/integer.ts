import { Schema } from "effect"

/** A whole number that fits an `integer` column. */
export const Integer = Schema.Number.pipe(
  Schema.int({ message: () => "Enter a whole number." }),
  Schema.between(-(2 ** 31), 2 ** 31 - 1, {
    message: () => "Enter a number from -2,147,483,648 to 2,147,483,647.",
  }),
)
