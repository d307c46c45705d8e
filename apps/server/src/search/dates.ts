import { Array, Option } from "effect"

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

const day = String.raw`(?<day>[0-2]?\d|3[01])(?:st|nd|rd|th)?`
const month = `(?<month>${months.join("|")})`
const longYear = String.raw`(?<year>[12]\d{3})`
const year = String.raw`['’]?(?<year>(?:[12]\d)?\d\d)`
const gap = String.raw`[ ,./\p{Pd}]{0,2}`

// The first that fits is taken, so `March 12` is a day and `March 75` is a year.
const shapes = [
  `${day}${gap}(?:of )?${month}${gap}${year}`,
  String.raw`${month}${gap}${day}(?!\d)${gap}${year}`,
  `${longYear}${gap}${month}${gap}${day}`,
  `${day}${gap}(?:of )?${month}`,
  `${month}${gap}${day}`,
  `${month}${gap}${year}`,
].map((shape) => new RegExp(`^${shape}[,.]?(?= |$)`, "iu"))

const twoDigits = (number: string | number) => String(number).padStart(2, "0")

const numberOf = (name: string) =>
  twoDigits(months.findIndex((it) => new RegExp(`^${it}$`, "i").test(name)) + 1)

const inEitherCentury = (typed: string) =>
  Array.dedupe(["19", "20"].map((century) => typed.padStart(4, century)))

/** A date at the start of a query, which names its month in English. */
export interface NamedDate {
  readonly typed: string
  readonly isWhole: boolean
  /** Text that the lines of `date_forms` hold for it. */
  readonly stored: ReadonlyArray<string>
}

/**
 * `date_forms` has the lines YYYYMMDD, DDMMYYYY and MMDDYYYY. A part of a date spans two of them,
 * which tells it from a phone's digits, and 9 March from 3 September.
 */
const fromMatch = ({ 0: typed, groups = {} }: RegExpExecArray): NamedDate => {
  const mm = numberOf(groups["month"] ?? "")
  const days = Array.fromNullable(groups["day"]).map(twoDigits)
  const years = Array.fromNullable(groups["year"]).flatMap(inEitherCentury)
  const stored = Array.match(days, {
    onEmpty: () => years.map((yyyy) => `${mm}${yyyy}\n${mm}`),
    onNonEmpty: ([dd]) =>
      Array.match(years, {
        onEmpty: () => [`${mm}${dd}\n${dd}${mm}`],
        onNonEmpty: Array.map((yyyy) => `${yyyy}${mm}${dd}`),
      }),
  })
  return { typed, stored, isWhole: days.length > 0 && years.length > 0 }
}

export const namedDateAt = (text: string): Option.Option<NamedDate> =>
  Array.findFirst(shapes, (shape) => Option.fromNullable(shape.exec(text))).pipe(
    Option.map(fromMatch),
  )

const shortDate = /^(\d\d?|\d{4})[-/.](\d\d?)[-/.](\d\d?|\d{4}),?$/

/** A date is stored in full, so `9/3/75` needs its zeros and its century. */
export const fullDates = (word: string): ReadonlyArray<string> =>
  Option.match(Option.fromNullable(shortDate.exec(word)), {
    onNone: () => [],
    onSome: ([, ...parts]) => {
      const padded = parts.map(twoDigits).join("/")
      return ["19", "20"].map((century) => padded.replace(/(?<=^\d\d\/\d\d\/)(?=\d\d$)/, century))
    },
  })
