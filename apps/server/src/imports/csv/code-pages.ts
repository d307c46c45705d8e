import type { EncodingChoice } from "@app/domain/imports/file-errors"
import { Array, Effect, Either, Iterable, Option, Order } from "effect"
import iconv from "iconv-lite"
import { looksGarbled } from "./garbled.ts"

const western = "windows-1252"

const codePages = [
  ...[western, "windows-1250", "macintosh", "iso-8859-2", "windows-1254", "windows-1257"],
  ...[
    "cp850",
    "cp852",
    "maccenteuro",
    "windows-1251",
    "windows-1253",
    "windows-1255",
    "windows-1256",
  ],
]

interface Reading {
  readonly encoding: string
  readonly words: ReadonlyArray<string>
  readonly garbled: number
}

/** The words that aren't ASCII, each once, with a byte for a character. */
const telltaleWords = (file: Buffer) => {
  const found = file
    .toString("latin1")
    .matchAll(/(?<![a-z])[a-z]{0,40}[\x80-\xFF][a-z\x80-\xFF]{0,40}/gi)
  return [...new Set(Iterable.map(Iterable.take(found, 20_000), ([word]) => word))]
}

const readAs = (bytes: Buffer) => (encoding: iconv.Encoding) => {
  const words = iconv.decode(bytes, encoding).split(" ")
  return { encoding, words, garbled: words.filter(looksGarbled).length }
}

const byFewestGarbled = Order.mapInput(Order.number, ({ garbled }: Reading) => garbled)

// In a long file, a few odd words are slips of the keyboard.
const readsWell = ({ words, garbled }: Reading) => garbled <= words.length / 50

const detected = (bytes: Buffer) =>
  Effect.promise(() => import("chardet")).pipe(
    Effect.map(({ analyse }) => analyse(bytes).filter(({ confidence }) => confidence >= 30)),
    Effect.map((matches) => matches.map(({ name }) => name.toLowerCase())),
    Effect.map((names) => names.filter(iconv.encodingExists)),
  )

const wordsForStatistics = 30

const toChoices = (readings: ReadonlyArray<Reading>): Array<EncodingChoice> => {
  const distinct = Array.dedupeWith(readings, (a, b) => a.words.join() === b.words.join()).filter(
    ({ encoding, garbled }, place) =>
      place < 4 || garbled === readings[0]?.garbled || encoding === western,
  )
  const [first = [], second = []] = distinct.map(({ words }) => words)
  // The words on which the likeliest two differ come first, or they might look the same.
  const [alike, unlike] = Array.partition([...first.keys()], (at) => first[at] !== second[at])
  const shown = [...unlike, ...alike].slice(0, 5)
  return distinct.map(({ encoding, words }) => ({
    encoding,
    names: shown.map((at) => words[at] ?? ""),
  }))
}

/** The code page of text that isn't Unicode, or the readings to choose from, likeliest first. */
export const codePageOf = Effect.fnUntraced(function* (
  file: Buffer,
): Effect.fn.Return<Either.Either<string, ReadonlyArray<EncodingChoice>>> {
  const words = telltaleWords(file).slice(0, 2000)
  const bytes = Buffer.from(words.join(" "), "latin1")
  const guesses = yield* detected(bytes)
  const readings = Array.union(codePages, guesses).map(readAs(bytes))
  const ranked = Array.sort(readings, byFewestGarbled)

  const isSure = (reading: Reading) =>
    readsWell(reading) &&
    (reading.encoding === western ||
      (reading.encoding === guesses[0] && words.length >= wordsForStatistics))
  return Array.findFirst(readings, isSure).pipe(
    Option.map(({ encoding }) => encoding),
    Either.fromOption(() => toChoices(ranked)),
  )
})
