import type { DateOrder } from "@app/domain/features/imports/import-preview"
import { Array, Either, Option } from "effect"

const simplify = (text: string) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "")

const monthNames = new Map(
  ["en-US", "en-GB", "de", "es", "fr", "it", "nl", "pt"].flatMap((language) =>
    (["long", "short"] as const).flatMap((month) => {
      const names = new Intl.DateTimeFormat(language, { month, timeZone: "UTC" })
      return Array.makeBy(12, (index): [string, string] => [
        simplify(names.format(Date.UTC(2000, index))).replace(".", ""),
        String(index + 1),
      ])
    }),
  ),
)

// Any other time may be a midnight that a time zone has moved into the day before.
const midnight = /[t ](0?0:00(:00(\.0+)?)?|12:00(:00)? ?am) ?(z|[+-]\d\d:?\d\d)?$/

/** Leaves the three parts of a date, with a space between them. */
const partsOf = (text: string) =>
  simplify(text)
    .replace(midnight, "")
    .replace(/(?<=\d)(st|nd|rd|th|er)\b| (of|de)(?= )/g, "")
    .replace(/[\s,./\p{Pd}]+/gu, " ")
    .trim()

const spellings = [
  /^(?<year>\d{4}) (?<month>\d\d?|[a-z]+) (?<day>\d\d?)$/,
  /^(?<year>\d{4})(?<month>[01]\d)(?<day>[0-3]\d)$/,
  /^(?<day>\d\d?) ?(?<month>[a-z]+) ?(?<year>\d{4})$/,
  /^(?<month>[a-z]+) (?<day>\d\d?) (?<year>\d{4})$/,
]

const spellingsIn: Record<DateOrder, ReadonlyArray<RegExp>> = {
  dmy: [...spellings, /^(?<day>\d\d?) (?<month>\d\d?) (?<year>\d{4})$/],
  mdy: [...spellings, /^(?<month>\d\d?) (?<day>\d\d?) (?<year>\d{4})$/],
}

const unreadable = [
  {
    parts: /^(\d\d?|[a-z]+) \w+ \d\d$/,
    message: "The year has two digits. Write all four, such as 1990.",
  },
  {
    parts: /^\d{5}( \d+)?$/,
    message: "This is a spreadsheet's day number. Format the column as dates, and save it again.",
  },
]

const toIso = ({ year = "", month = "", day = "" }: Record<string, string>) =>
  `${year}-${(monthNames.get(month) ?? month).padStart(2, "0")}-${day.padStart(2, "0")}`

/** Spells a date as `YYYY-MM-DD`. Other text passes through, for the domain's schema to refuse. */
export const readDate = (text: string, order: DateOrder): Either.Either<string, string> => {
  const parts = partsOf(text)
  const date = Array.findFirst(spellingsIn[order], (it) =>
    Option.fromNullable(it.exec(parts)?.groups),
  ).pipe(Option.match({ onSome: toIso, onNone: () => text }))
  return Option.match(
    Array.findFirst(unreadable, (it) => it.parts.test(parts)),
    {
      onSome: ({ message }) => Either.left(message),
      onNone: () => Either.right(date),
    },
  )
}

/** The orders that a date can be read in, where that makes a difference. */
export const possibleOrders = (text: string): ReadonlyArray<DateOrder> => {
  const [, first = 0, second = 0] = /^(\d\d?) (\d\d?) \d{4}$/.exec(partsOf(text))?.map(Number) ?? []
  const fits = (day: number, month: number) =>
    day !== month && day >= 1 && day <= 31 && month >= 1 && month <= 12
  const possible = { dmy: fits(first, second), mdy: fits(second, first) }
  return (["dmy", "mdy"] as const).filter((order) => possible[order])
}
