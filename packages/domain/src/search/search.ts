import { identity, Schema } from "effect"
import { clean } from "../values/clean.ts"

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

// Not cleaned, since it must sort exactly as the stored text does.
const SortedText = Schema.String.pipe(Schema.pattern(/^[^\p{Cc}\p{Cs}]*$/u))

/**
 * The last record of a page, and the `name` that it is sorted by. Callers see opaque text.
 * @public
 */
export const cursorOf = <Id>(
  id: Schema.Schema<Id, string>,
): Schema.Schema<{ readonly name: string; readonly id: Id }, string> =>
  Schema.compose(
    Schema.StringFromBase64Url,
    Schema.parseJson(Schema.Struct({ name: SortedText, id })),
  ).annotations({
    message: () => ({
      message: "Pass the nextCursor of an earlier page, or null.",
      override: true,
    }),
  })

export const Cursor = cursorOf(Schema.UUID)
export type Cursor = typeof Cursor.Type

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
