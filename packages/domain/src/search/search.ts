import { identity, Schema } from "effect"
import { clean } from "../values/clean.ts"
import { Cursor } from "./cursor.ts"

/** @public */
export { Cursor, cursorOf } from "./cursor.ts"

export const maxQueryLength = 254

const tidy = (query: string) => clean(query.replace(/[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/gu, " "))

/** Anything may be typed or pasted into a search: a control character counts as a space. */
export const SearchQuery = Schema.transform(
  Schema.String,
  Schema.String.annotations({ arbitrary: () => (fc) => fc.string().map(tidy) }).pipe(
    Schema.maxLength(maxQueryLength, {
      message: () => `Search for at most ${String(maxQueryLength)} characters.`,
    }),
  ),
  { decode: tidy, encode: identity },
)

export const Search = Schema.Struct({
  query: Schema.optionalWith(SearchQuery, { default: () => "" }),
  cursor: Schema.OptionFromNullOr(Cursor),
  limit: Schema.Int.pipe(Schema.between(1, 100)),
})
export type Search = typeof Search.Type

export const pageOf = <A, I>(item: Schema.Schema<A, I>) =>
  Schema.Struct({ items: Schema.Array(item), nextCursor: Schema.OptionFromNullOr(Cursor) })

export const maxCount = 1000

/** How many records match. Counting stops at `maxCount`, and `more` says that it did. */
export const Count = Schema.Struct({ count: Schema.NonNegativeInt, more: Schema.Boolean })
export type Count = typeof Count.Type
