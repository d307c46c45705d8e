import type { DateOrder } from "@app/domain/imports/file-url-params"
import { Array, Boolean, Option } from "effect"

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
  simplify(text.slice(0, 100))
    .replace(midnight, "")
    .replace(/(?<=\d)(st|nd|rd|th|er)\b| (of|de)(?= )/g, "")
    .replace(/[\s,./\p{Pd}]+/gu, " ")
    .trim()

const iso = /^\d{4}-\d\d-\d\d$/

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
    parts: /^0[0 :]*$/,
    message: "This is a date of zeros, which stands for none. Enter the date.",
  },
  {
    parts: /^(\d\d?|[a-z]+) \w+ \d\d$/,
    message: "The year has two digits. Write all four, such as 1990.",
  },
  {
    parts: /\d:\d\d/,
    message:
      "This date has a time, and a time zone may have moved it into another day. Remove the time.",
  },
  {
    parts: /^\d{5}( \d+)?$/,
    message: "This is a spreadsheet's day number. Format the column as dates, and save it again.",
  },
]

const toIso = ({ year = "", month = "", day = "" }: Record<string, string>) =>
  `${year}-${(monthNames.get(month) ?? month).padStart(2, "0")}-${day.padStart(2, "0")}`

const wrongWayRound: Record<DateOrder, string> = {
  dmy: "This date has the month first, but the file is read with the day first.",
  mdy: "This date has the day first, but the file is read with the month first.",
}

const spell = (text: string, order: DateOrder) => {
  const parts = partsOf(text)
  return Array.findFirst(spellingsIn[order], (it) => Option.fromNullable(it.exec(parts)?.groups))
}

export const looksLikeDate = (text: string): boolean => Option.isSome(spell(text, "dmy"))

/** Spells a date as `YYYY-MM-DD`. Other text passes through, for the domain's schema to refuse. */
export const readDate = (text: string, order: DateOrder): string =>
  Boolean.match(iso.test(text), {
    onTrue: () => text,
    onFalse: () => Option.match(spell(text, order), { onSome: toIso, onNone: () => text }),
  })

/** The orders that a date can be read in, where that makes a difference. */
export const possibleOrders = (text: string): ReadonlyArray<DateOrder> => {
  const [, first = 0, second = 0] = /^(\d\d?) (\d\d?) \d{4}$/.exec(partsOf(text))?.map(Number) ?? []
  const fits = (day: number, month: number) =>
    day !== month && day >= 1 && day <= 31 && month >= 1 && month <= 12
  const possible = { dmy: fits(first, second), mdy: fits(second, first) }
  return (["dmy", "mdy"] as const).filter((order) => possible[order])
}

/** Why a date was refused, where more can be said than the domain's schema does. */
export const explainDate = (text: string, order: DateOrder): Option.Option<string> => {
  const orders = possibleOrders(text)
  return Boolean.match(orders.length > 0 && !orders.includes(order), {
    onTrue: () => Option.some(wrongWayRound[order]),
    onFalse: () =>
      Array.findFirst(unreadable, ({ parts }) => parts.test(partsOf(text))).pipe(
        Option.map(({ message }) => message),
      ),
  })
}

const time =
  /(?:t|,? +)(?<hour>\d\d?):(?<minute>\d\d)(?<second>:\d\d(?:\.\d+)?)? ?(?<half>[ap]m)? ?(?<zone>z|utc|[+-]\d\d(?::?\d\d)?)?$/i

/** The day of a date that has a time after it. */
export const withoutTime = (text: string): string => text.slice(0, 100).replace(time, "")

const hourOf = (hour: number, half: string) =>
  ({ am: hour % 12, pm: (hour % 12) + 12 })[half.toLowerCase()] ?? hour

/** Spells a date and time as ISO 8601 does, with a zone if it has one. Other text passes through. */
export const readMoment = (text: string, order: DateOrder): string =>
  Option.all([Option.fromNullable(time.exec(text)?.groups), spell(withoutTime(text), order)]).pipe(
    Option.match({
      onNone: () => text,
      onSome: ([{ hour, minute = "", second = "", half = "", zone = "" }, day]) => {
        const hours = String(hourOf(Number(hour), half)).padStart(2, "0")
        const offset = zone.replace(/z|utc/i, "Z").replace(/(\d\d)(\d\d)/, "$1:$2")
        return `${toIso(day)}T${hours}:${minute}${second}${offset}`
      },
    }),
  )
