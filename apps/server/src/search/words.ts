import { Array, Boolean, Option } from "effect"
import { split } from "effect/String"
import { fullDates, namedDateAt, type NamedDate } from "./dates.ts"

/** One way in which a word may be stored. A record must hold each of its parts. */
export type Form = Array.NonEmptyReadonlyArray<string>

/** A word of a query, or a date of several. A record must hold one of its forms. The first is as typed. */
export type Word = Array.NonEmptyReadonlyArray<Form>

// Each word is tested against every row that is read.
const maxWords = 16

const letterOrDigit = /[\p{Lu}\p{Ll}\p{Lt}\p{Lo}\p{Nd}\u{1f000}-\u{1faff}]/gu

/** Punctuation doesn't count, as the stored text has none. */
export const lengthOf = (text: string): number => text.match(letterOrDigit)?.length ?? 0

const countryCode = String.raw`(?:[17]|(?:2[1-69]|3[578]|42|5[09]|6[7-9]|8[0578]|9[679])\d|[2-689]\d)`

const digits = (count: number) => String.raw`(?=(?:[ ()./\p{Pd}]*\d){${String(count)}})`

// A phone may be stored without its country's code, so the code is left out of the search.
const dialledFromAbroad = new RegExp(
  String.raw`(?<!\S)\(?(?:\+ ?${countryCode}${digits(7)}|00 ?${countryCode}${digits(9)}|1(?=\p{Pd}\d{3}\p{Pd})${digits(10)})`,
  "gu",
)

const commonHonorific = "mrs?|ms|miss|mx|dr"
const honorific = `(?:${commonHonorific}|prof|rev|sir|dame|herr|frau|mme|mlle)`

// `Mrs Lee`, `Mr and Mrs Lee` and `Lee, Mrs`, but not the code `MS 1234`, nor `Anna Herr`.
const honorifics = new RegExp(
  String.raw`(?<!\S)(?:${honorific}\.? (?:and |& )?)*${honorific}(?:\. ?| )(?=\p{L})|(?<=\p{L},? )(?:${commonHonorific})\.?$`,
  "giu",
)

// Full-width digits are digits too.
const plain = (query: string) =>
  query.normalize("NFKC").replace(dialledFromAbroad, "").replace(honorifics, "")

/** `Köhn` may be stored as `Koehn`. The other way round, the stored text has both. */
const spelledOut = (word: string) =>
  word
    .normalize("NFD")
    .replace(/([aou])\u0308/gi, "$1e")
    .replace(/a\u030a/gi, "aa")
    .replace(/ø/gi, "oe")
    .normalize("NFC")

const toWord = (typed: string): Word =>
  Array.map(Array.dedupe(Array.make(typed, spelledOut(typed), ...fullDates(typed))), Array.of)

// `May 1975` may as well be a name and a year.
const dateToWord = ({ typed, stored, isWhole }: NamedDate): Word => [
  Boolean.match(isWhole, {
    onTrue: () => Array.of(typed),
    onFalse: () => split(typed, /[ ,./\p{Pd}]*(?: of)? [,./\p{Pd}]*/iu),
  }),
  ...stored.map(Array.of),
]

const nextWord = (text: string): Option.Option<readonly [Word, string]> =>
  Option.map(Option.fromNullable(/^\S+/.exec(text)), ([first]) =>
    Option.match(namedDateAt(text), {
      onSome: (date) => [dateToWord(date), text.slice(date.typed.length).trimStart()],
      onNone: () => [toWord(first), text.slice(first.length).trimStart()],
    }),
  )

const keyOf = (word: Word) =>
  word
    .flat()
    .map((part) => part.normalize("NFKD").toUpperCase().match(letterOrDigit)?.join(""))
    .join()

export const wordsOf = (query: string): ReadonlyArray<Word> => {
  const words = Array.unfold(plain(query).trimStart(), nextWord)
  const distinct = new Map(words.map((word) => [keyOf(word), word]))
  return [...distinct.values()].filter(([typed]) => lengthOf(typed.join("")) > 0).slice(0, maxWords)
}

/** Six or more digits that were typed in groups, as a phone is read out. */
export const groupedNumberIn = (query: string): Option.Option<string> =>
  Array.findFirst(plain(query).match(/\d(?:[ ()./\p{Pd}]*\d){5,}/gu) ?? [], (it) =>
    it.includes(" "),
  )

/** `O Brian` as `OBrian`, which is how the name's near keys are stored. */
export const withPrefixesJoined = (query: string): string =>
  query.replace(/(?<!\S)([odl]|ma?c)['’]? (?=\p{L}{3})/giu, "$1")

/** Whether a word has the look of a name, which may be spelled as it was heard. @public */
export const hasName = (query: string): boolean =>
  wordsOf(query).some(([typed]) => /^[\p{L}\p{M}\p{Pd}'’]{3,},?$/u.test(typed.join(" ")))
