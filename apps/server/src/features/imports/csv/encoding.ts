import { NotCsvError, UnknownEncodingError } from "@app/domain/features/imports/file-errors"
import { Array, Either, Match, Option } from "effect"
import { isUtf8 } from "node:buffer"

export type Encoding = "utf-8" | "utf-16" | "utf-32" | "windows-1252"

const otherFormats = [
  { kind: "empty", start: /^(ï»¿)?$/ },
  { kind: "a workbook or a ZIP archive", start: /^PK\p{Cc}{2}/u },
  { kind: "an Excel workbook", start: /^ÐÏ.à/ },
  { kind: "a PDF", start: /^%PDF-/ },
  { kind: "a web page or XML", start: /^(ï»¿)?\s*<(\?xml|!doctype|html|table)/i },
  { kind: "JSON", start: /^(ï»¿)?[\s[]*\{\s*"/ },
  // Text in any encoding is free of these bytes for longer, but for the NULs of UTF-16.
  { kind: "binary data", start: /^(?!ÿþ|þÿ).{0,64}[^\0\t-\r -ÿ]/s },
]

const startOf = (file: Buffer) => file.toString("latin1", 0, 256)

const startsWith = (pattern: RegExp) => (file: Buffer) => pattern.test(startOf(file))

// Western text has neither the byte pairs of UTF-8, nor whole words of accented letters.
const couldBeWestern = (file: Buffer) =>
  !/^ï»¿|Ã[\x80-\xBF]|â\x80|[\xA1-\xFF]{5}/.test(file.toString("latin1"))

const unknownEncoding = (file: Buffer) => {
  const text = file.toString()
  const line = text.slice(0, text.indexOf("\uFFFD")).split(/\r\n?|\n/, 2 ** 21).length
  const message = `Line ${String(line)} has a character that can't be read, as the file's encoding is mixed or unknown. Check that line, and save the file as "CSV UTF-8".`
  return new UnknownEncodingError({ line, message })
}

const detect: (file: Buffer) => Either.Either<Encoding, UnknownEncodingError> =
  Match.type<Buffer>().pipe(
    Match.withReturnType<Either.Either<Encoding, UnknownEncodingError>>(),
    Match.when(startsWith(/^(ÿþ\0\0|\0\0þÿ)/), () => Either.right("utf-32")),
    Match.when(startsWith(/^(ÿþ|þÿ|\0?([^\0]\0){3})/), () => Either.right("utf-16")),
    Match.when(isUtf8, () => Either.right("utf-8")),
    Match.when(couldBeWestern, () => Either.right("windows-1252")),
    Match.orElse((file) => Either.left(unknownEncoding(file))),
  )

export const encodingOf = (
  file: Buffer,
): Either.Either<Encoding, NotCsvError | UnknownEncodingError> =>
  Option.match(
    Array.findFirst(otherFormats, ({ start }) => start.test(startOf(file))),
    {
      onNone: () => detect(file),
      onSome: ({ kind }) =>
        Either.left(
          new NotCsvError({
            message: `This file is ${kind}, not CSV. In your spreadsheet, save the list as "CSV UTF-8".`,
          }),
        ),
    },
  )
