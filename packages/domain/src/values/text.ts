import { identity, Option, Schema } from "effect"

// Postgres refuses NUL, and UTF-8 can't hold half of a surrogate pair.
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u

const tidy = (text: string) => text.trim().normalize("NFC")

/** Counts code points, as Postgres does, but only when the cheap count says too many. */
const fitsIn = (limit: number) => (text: string) =>
  text.length <= limit || Array.from(text).length <= limit

const AnyScript = Schema.String.annotations({
  arbitrary: () => (fc) => fc.string({ unit: "grapheme", minLength: 1 }).map(tidy),
})

/** One line of text that isn't blank. Decoding trims it and normalises it to NFC. */
export const textUpTo = (limit: number): Schema.Schema<string> =>
  Schema.transform(
    Schema.String,
    AnyScript.pipe(
      Schema.filter((text) => text !== "", { message: () => "Fill this in." }),
      Schema.filter(fitsIn(limit), { message: () => `Use at most ${String(limit)} characters.` }),
      Schema.filter((text) => !unprintable.test(text), {
        message: () => "Remove line breaks, tabs and other control characters.",
      }),
    ),
    { decode: tidy, encode: identity },
  )

export const Text = textUpTo(200)

/** Decodes `null` and blank text to `None`, and encodes `None` as `null`. */
export const optionalText = <A>(
  schema: Schema.Schema<A, string>,
): Schema.Schema<Option.Option<A>, string | null> =>
  Schema.transform(Schema.NullOr(Schema.String), Schema.OptionFromSelf(schema), {
    decode: (text) => Option.filter(Option.fromNullable(text), (some) => some.trim() !== ""),
    encode: Option.getOrNull,
  })
