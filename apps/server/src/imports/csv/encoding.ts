import {
  NotCsvError,
  UnknownEncodingError,
  type EncodingChoice,
} from "@app/domain/imports/file-errors"
import { Array, Effect, Either, Match, Option } from "effect"
import iconv from "iconv-lite"
import { isUtf8 } from "node:buffer"
import { codePageOf } from "./code-pages.ts"

const otherFormats = [
  { kind: "empty", start: /^(ï»¿)?\s{0,200}$/ },
  { kind: "a workbook or a ZIP archive", start: /^PK\p{Cc}{2}/u },
  { kind: "an old or protected Excel workbook", start: /^ÐÏ.à/ },
  { kind: "a PDF", start: /^%PDF-/ },
  { kind: "a web page or XML", start: /^(ï»¿)?\s*<(\?xml|!doctype|html|table)/i },
  { kind: "JSON", start: /^(ï»¿)?[\s[]*\{\s*"/ },
  // Text in any encoding is free of these bytes for longer, but for the NULs of UTF-16.
  { kind: "binary data", start: /^(?!ÿþ|þÿ).{0,64}[^\0\t-\r -ÿ]/s },
]

const startsWith = (pattern: RegExp) => (file: Buffer) =>
  pattern.test(file.toString("latin1", 0, 256))

const refuseOtherFormats = (file: Buffer) =>
  Option.match(
    Array.findFirst(otherFormats, ({ start }) => startsWith(start)(file)),
    {
      onNone: () => Effect.void,
      onSome: ({ kind }) =>
        new NotCsvError({
          message: `This file is ${kind}, not CSV. In your spreadsheet, save the list as "CSV UTF-8".`,
        }),
    },
  )

const firstLineNotUtf8 = (file: Buffer) => {
  const text = file.toString()
  return text.slice(0, Math.max(0, text.indexOf("\uFFFD"))).split(/\r\n?|\n/, 2 ** 21).length
}

const mixed = (file: Buffer) => {
  const line = firstLineNotUtf8(file)
  const message = `Line ${String(line)} has a character that isn't UTF-8, so the file's encoding is mixed or unknown. Check that line, and save the file as "CSV UTF-8".`
  return new UnknownEncodingError({ line, message })
}

const askWhich = (file: Buffer) => (choices: ReadonlyArray<EncodingChoice>) => {
  const readings = choices
    .slice(0, 3)
    .map(({ encoding, names }) => `${names.join(", ")} (encoding=${encoding})`)
  const message = `The file doesn't say how its letters are encoded. Choose the encoding that spells its words right, such as: ${readings.join("; ")}. If none does, save the file as "CSV UTF-8".`
  return new UnknownEncodingError({ line: firstLineNotUtf8(file), choices, message })
}

const isPartlyUtf8 = (file: Buffer) =>
  /^ï»¿|[a-z]Ã[\x80-\xBF]|Ã[\x80-\xBF][a-z]|â\x80[\x90-\xA6]/.test(file.toString("latin1"))

const detect = Match.type<Buffer>().pipe(
  Match.withReturnType<Effect.Effect<string, UnknownEncodingError>>(),
  Match.when(startsWith(/^(ÿþ\0\0|\0\0þÿ)/), () => Effect.succeed("utf-32")),
  Match.when(startsWith(/^(ÿþ|þÿ|\0?([^\0]\0){3})/), () => Effect.succeed("utf-16")),
  Match.when(isUtf8, () => Effect.succeed("utf-8")),
  Match.when(isPartlyUtf8, mixed),
  Match.orElse((file) => Effect.flatMap(codePageOf(file), Either.mapLeft(askWhich(file)))),
)

const noSuchEncoding = () =>
  new UnknownEncodingError({
    line: 1,
    message: "There is no such encoding. Give one such as utf-8, windows-1250 or macintosh.",
  })

export const encodingOf = Effect.fnUntraced(function* (
  file: Buffer,
  given: Option.Option<string>,
): Effect.fn.Return<iconv.Encoding, NotCsvError | UnknownEncodingError> {
  yield* refuseOtherFormats(file)
  const name = yield* Option.match(given, { onSome: Effect.succeed, onNone: () => detect(file) })
  return yield* Effect.liftPredicate(name, iconv.encodingExists, noSuchEncoding).pipe(
    Effect.filterOrFail(
      (encoding) => !/^utf-?8$/i.test(encoding) || isUtf8(file),
      () => mixed(file),
    ),
  )
})
