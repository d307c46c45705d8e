import { identity, Option, Schema } from "effect"
import { clean } from "./clean.ts"
import { storedAs } from "./stored.ts"

// Postgres refuses NUL, and UTF-8 can't hold half of a surrogate pair.
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u

/** Counts code points, as Postgres does, but only when the cheap count says too many. */
const fitsIn = (limit: number) => (text: string) =>
  text.length <= limit || Array.from(text).length <= limit

const AnyScript = Schema.String.annotations({
  arbitrary: () => (fc) => fc.string({ unit: "grapheme", minLength: 1 }).map(clean),
})

/**
 * Decoding cleans the text, applies `tidy` if there is one, and then checks it with `schema`.
 * @public
 */
export const cleaned = (
  schema: Schema.Schema<string>,
  tidy: (text: string) => string = identity,
): Schema.Schema<string> =>
  Schema.transform(Schema.String, schema, {
    decode: (text) => tidy(clean(text)),
    encode: identity,
  }).annotations(storedAs(schema))

/** One line of cleaned text that isn't blank. */
export const textUpTo = (limit: number, tidy?: (text: string) => string): Schema.Schema<string> =>
  cleaned(
    AnyScript.pipe(
      Schema.filter((text) => text !== "", { message: () => "Fill this in." }),
      Schema.filter(fitsIn(limit), { message: () => `Use at most ${String(limit)} characters.` }),
      Schema.filter((text) => !unprintable.test(text), {
        message: () => "Remove line breaks, tabs and other control characters.",
      }),
    ),
    tidy,
  )

export const Text = textUpTo(200)

const looksBlank = /^[\s\p{DI}\u2800]*$/u

/** Decodes `null` and blank text to `None`, and encodes `None` as `null`. */
export const optionalText = <A>(
  schema: Schema.Schema<A, string>,
): Schema.Schema<Option.Option<A>, string | null> =>
  Schema.transform(Schema.NullOr(Schema.String), Schema.OptionFromSelf(schema), {
    decode: (text) => Option.filter(Option.fromNullable(text), (some) => !looksBlank.test(some)),
    encode: Option.getOrNull,
  }).annotations(storedAs(Schema.OptionFromNullOr(schema)))
