import { Array, Option } from "effect"

/** The ways in which one word of a query may be stored. A record must hold one of them. */
export type Word = Array.NonEmptyReadonlyArray<string>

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

const months = [
  "jan(?:uary)?",
  "feb(?:ruary)?",
  "mar(?:ch)?",
  "apr(?:il)?",
  "may",
  "june?",
  "july?",
  "aug(?:ust)?",
  "sep(?:t|tember)?",
  "oct(?:ober)?",
  "nov(?:ember)?",
  "dec(?:ember)?",
]

const day = String.raw`(\d\d?)(?:st|nd|rd|th)?`

const datesByMonth = months.map(
  (month) =>
    new RegExp(String.raw`\b(?:${day} (?:of )?${month}|${month}\.? ${day}),? (\d{4})\b`, "gi"),
)

/** Turns `9 March 1975` and `March 9th, 1975` into one word. */
const withNumberedMonths = (query: string) =>
  datesByMonth.reduce(
    (text, date, index) => text.replace(date, `$3-${String(index + 1)}-$1$2`),
    query,
  )

const shortDate = /^(\d\d?|\d{4})[-/.](\d\d?)[-/.](\d\d?|\d{4}),?$/

/** A date is stored in full, so `9/3/75` needs its zeros and its century. */
const fullDates = (word: string) =>
  Option.match(Option.fromNullable(shortDate.exec(word)), {
    onNone: () => [],
    onSome: ([, ...parts]) => {
      const padded = parts.map((part) => part.padStart(2, "0")).join("/")
      return ["19", "20"].map((century) => padded.replace(/(?<=^\d\d\/\d\d\/)(?=\d\d$)/, century))
    },
  })

// Full-width digits are digits too.
export const wordsOf = (query: string): ReadonlyArray<Word> =>
  withNumberedMonths(query.normalize("NFKC").replace(dialledFromAbroad, ""))
    .split(" ")
    .filter((word) => lengthOf(word) > 0)
    .map((word) => Array.dedupe(Array.prepend(fullDates(word), word)))
