import { Array, Boolean, Option } from "effect"

interface Day {
  readonly year: string
  readonly month: string
  readonly day: string
}

const monthNames = (locale: string | undefined) => {
  const format = new Intl.DateTimeFormat(locale, {
    day: "numeric",
    month: "long",
    timeZone: "UTC",
    calendar: "gregory",
  })
  return Array.makeBy(12, (month) =>
    format.formatToParts(Date.UTC(2000, month)).find(({ type }) => type === "month"),
  ).map((part) => part?.value.toLowerCase() ?? "")
}

/** The number of a month that is named, or begun, in English or in the user's language. */
const monthOf = (word: string, locale: string | undefined) =>
  Array.findFirst([monthNames("en"), monthNames(locale)], (names) =>
    Array.findFirstIndex(names, (name) => name.startsWith(word)),
  ).pipe(Option.map((index) => String(index + 1)))

const putsMonthFirst = (locale: string | undefined) =>
  new Intl.DateTimeFormat(locale)
    .formatToParts(0)
    .find(({ type }) => type === "month" || type === "day")?.type === "month"

/** In the user's order, unless only the other order makes a month. */
const inOrder = (first: string, second: string, year: string, locale: string | undefined): Day =>
  Boolean.match(Number(second) > 12 || (putsMonthFirst(locale) && Number(first) <= 12), {
    onTrue: () => ({ year, month: first, day: second }),
    onFalse: () => ({ year, day: first, month: second }),
  })

type Reader = (parts: ReadonlyArray<string>, locale: string | undefined) => Option.Option<Day>

const yearFirst: Reader = ([year = "", month = "", day = ""]) => Option.some({ year, month, day })

const yearLast: Reader = ([first = "", second = "", year = ""], locale) =>
  Option.some(inOrder(first, second, year, locale))

const dayThenName: Reader = ([day = "", name = "", year = ""], locale) =>
  Option.map(monthOf(name, locale), (month) => ({ year, month, day }))

const nameThenDay: Reader = ([name = "", day = "", year = ""], locale) =>
  dayThenName([day, name, year], locale)

// A year has four digits: 81 could be either century.
const patterns: ReadonlyArray<readonly [RegExp, Reader]> = [
  [/^(\d{4}) (\d\d?) (\d\d?)$/, yearFirst],
  [/^(\d\d?) (\d\d?) (\d{4})$/, yearLast],
  [/^(\d\d)(\d\d)((?:1[3-9]|2\d)\d\d)$/, yearLast],
  [/^(\d{4})(\d\d)(\d\d)$/, yearFirst],
  [/^(\d\d?) ?([\p{L}\p{M}]{3,}) ?(\d{4})$/u, dayThenName],
  [/^([\p{L}\p{M}]{3,}) (\d\d?) (\d{4})$/u, nameThenDay],
]

const wordsOf = (text: string) =>
  text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\d)(st|nd|rd|th)\b|\b(of|de)\b/g, " ")
    .replace(/[年月日]|[^\p{L}\p{M}\d]/gu, " ")
    .replace(/ +/g, " ")
    .trim()

/** Thailand counts 543 years ahead. Pages show the Gregorian year, but a habit may type the other. */
const gregorian = (year: string, locale: string | undefined) =>
  Boolean.match(
    Number(year) >= 2400 &&
      new Intl.DateTimeFormat(locale).resolvedOptions().calendar === "buddhist",
    { onTrue: () => String(Number(year) - 543), onFalse: () => year },
  )

/** A typed or pasted date as `1981-04-01`. Whether there is such a day is for the schema to say. */
export const readDate = (text: string, locale?: string): Option.Option<string> =>
  Array.findFirst(patterns, ([pattern, read]) =>
    Option.flatMap(Option.fromNullable(pattern.exec(wordsOf(text))), ([, ...parts]) =>
      read(parts, locale),
    ),
  ).pipe(
    Option.map(
      ({ year, month, day }) =>
        `${gregorian(year, locale)}-${month.padStart(2, "0")}-${day.padStart(2, "0")}`,
    ),
  )
