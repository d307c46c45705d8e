import { Schema } from "effect"

// Not cleaned, since it must sort exactly as the stored text does.
const SortedText = Schema.String.pipe(Schema.pattern(/^[^\p{Cc}\p{Cs}]*$/u))

/** Where a page ended in a sort that the caller chose: its last record's value, as text. */
const SortPosition = Schema.Struct({
  field: Schema.String,
  direction: Schema.Literal("asc", "desc"),
  value: Schema.NullOr(Schema.String),
})

interface Position<Id> {
  readonly name: string
  readonly id: Id
  readonly sort?: typeof SortPosition.Type
}

/**
 * The last record of a page, and the `name` that it is sorted by. Callers see opaque text.
 * @public
 */
export const cursorOf = <Id>(id: Schema.Schema<Id, string>): Schema.Schema<Position<Id>, string> =>
  Schema.compose(
    Schema.StringFromBase64Url,
    Schema.parseJson(
      Schema.Struct({
        name: SortedText,
        id,
        sort: Schema.optionalWith(SortPosition, { exact: true }),
      }),
    ),
  ).annotations({
    message: () => ({
      message: "Pass the nextCursor of an earlier page, or null.",
      override: true,
    }),
  })

export const Cursor = cursorOf(Schema.UUID)
export type Cursor = typeof Cursor.Type
