import { identity, Schema } from "effect"
import { clean } from "./clean.ts"
import { storedAs } from "./stored.ts"

const limit = 10_000

// Postgres refuses NUL, and UTF-8 can't hold half of a surrogate pair.
const unprintable = /(?![\n\t])[\p{Cc}\p{Cs}]/u

// Blank lines go from both ends. The first line keeps its indent, as the others do.
const tidy = (text: string) =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(/^\s*\n/, "")
    .trimEnd()
    .normalize("NFC")

const Lines = Schema.String.annotations({
  arbitrary: () => (fc) =>
    fc
      .array(fc.string({ unit: "grapheme" }), { minLength: 1, maxLength: 3 })
      .map((lines) => tidy(lines.join("\n"))),
})

/** Text of several lines that isn't blank. Decoding keeps its indents, and ends lines with `\n`. */
export const LongText: Schema.Schema<string> = Schema.transform(
  Schema.String,
  Lines.pipe(
    Schema.filter((text) => clean(text) !== "", { message: () => "Fill this in." }),
    Schema.filter((text) => text.length <= limit || Array.from(text).length <= limit, {
      message: () => "Use at most 10,000 characters.",
    }),
    Schema.filter((text) => !unprintable.test(text), {
      message: () => "Remove the control characters.",
    }),
  ),
  { decode: tidy, encode: identity },
).annotations(storedAs(Lines))
