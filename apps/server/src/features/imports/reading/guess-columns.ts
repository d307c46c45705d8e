import type { PersonField } from "@app/domain/features/imports/import-fields"
import { Array, Boolean, Match, Order } from "effect"
import type { CsvRecord } from "../csv/records.ts"
import type { Meaning, Part } from "./titles.ts"

export interface Column {
  readonly position: number
  readonly header: string
  /** Its first value, or nothing when the whole column is empty. */
  readonly example: string
}

export type KnownColumn = Column & Meaning

/** The pieces that join into a field. Each lists the columns that are equally likely to hold it. */
export type Guess = ReadonlyArray<ReadonlyArray<Column>>

type Columns = ReadonlyArray<KnownColumn>

const preferring = (columns: Columns, isBetter: (column: KnownColumn) => boolean) =>
  Array.match(columns.filter(isBetter), { onEmpty: () => columns, onNonEmpty: (better) => better })

const isFilled = ({ example }: Column) => example !== ""

const holding = (columns: Columns, ...parts: ReadonlyArray<Part>) =>
  columns.filter(({ part }) => parts.includes(part))

const likeliest = (columns: Columns, part: Part) => {
  const filled = preferring(holding(columns, part), isFilled)
  return filled.filter(({ rank }) => filled.every((other) => rank <= other.rank))
}

/** Drops a piece that `whole` has already, as a full name has the surname. */
const lackedBy = (whole: Columns, sample: ReadonlyArray<CsvRecord>) => (piece: Column) => {
  const pairs = sample
    .map(({ values }) =>
      [whole[0], piece].map((it) => wordsOf(values[it?.position ?? values.length] ?? "")),
    )
    .filter(([, words = ""]) => words.trim() !== "")
  const repeats = pairs.filter(([text = "", words = ""]) => text !== words && text.includes(words))
  return repeats.length <= pairs.length / 2
}

const wordsOf = (text: string) =>
  ` ${text
    .toLowerCase()
    .replace(/[\s,]+/g, " ")
    .trim()} `

const guessName = (all: Columns, sample: ReadonlyArray<CsvRecord>): Guess => {
  const named = holding(all, "name", "customer", "first_name", "middle_name", "last_name")
  // "Customer" is as often a number as a name.
  const columns = preferring(named, isFilled).filter(
    ({ part, example }) => part !== "customer" || !/\d/.test(example),
  )
  const whole = preferring(
    [...likeliest(columns, "name"), ...likeliest(columns, "customer")],
    ({ part }) => part === "name",
  )
  const piece = (part: Part) => likeliest(columns, part).filter(lackedBy(whole, sample))
  const [first, middle, last] = [piece("first_name"), piece("middle_name"), piece("last_name")]
  const has = (part: Part) => holding(columns, part).length > 0

  return Match.value({
    // Beside only one half of a name, a plain "Name" is the other half.
    isHalf:
      whole.some(({ part, rank }) => part === "name" && rank === 0) &&
      has("first_name") !== has("last_name"),
    // Beside both halves and unlike them, "Customer" is a firm, and a "Name" of digits is a key.
    isOther: whole.every(({ part, example }) => part === "customer" || !/\p{L}/u.test(example)),
    first: first.length > 0,
    last: last.length > 0,
  }).pipe(
    Match.when({ isHalf: true, last: true }, () => [whole, middle, last]),
    Match.when({ isHalf: true, first: true }, () => [first, middle, whole]),
    Match.when({ isOther: true, first: true, last: true }, () => [first, middle, last]),
    Match.orElse(() => [whole]),
  )
}

const addressParts: ReadonlyArray<Part> = [
  "house_number",
  "address_line1",
  "address_line2",
  "address_line3",
  "city",
  "postal_code",
]

/** The columns that the sender has mapped: to the person's address, or to anything else. */
export interface Answers {
  readonly home: Columns
  readonly elsewhere: Columns
}

const qualifiersOf = (columns: Columns) => Array.dedupe(columns.map((it) => it.qualifier))

/** An answer about one column of an address, such as "Service City", settles its others too. */
const homeAddressesIn = (all: Columns, { home, elsewhere }: Answers) => {
  const ruledOut = qualifiersOf(holding(elsewhere, "address_line1")).filter((it) => it !== "")
  const open = holding(all, ...addressParts).filter((it) => !ruledOut.includes(it.qualifier))
  const streets = preferring(preferring(open, isFilled), ({ part }) => part === "address_line1")
  const chosen = preferring(holding(home, ...addressParts), ({ part }) => part === "address_line1")
  const said = chosen.filter((it) => it.qualifier !== "" || it.part === "address_line1")
  return Array.match(said, {
    onNonEmpty: qualifiersOf,
    onEmpty: () => qualifiersOf(preferring(streets, ({ qualifier }) => qualifier === "")),
  })
}

const firstPositionOf = (columns: Columns) => Math.min(...columns.map((it) => it.position))

const guessAddress = (all: Columns, sample: ReadonlyArray<CsvRecord>, answers: Answers) => {
  const qualifiers = homeAddressesIn(all, answers)
  const of = (qualifier: string) => all.filter((it) => it.qualifier === qualifier)
  // A plain "City" goes with "Mailing Address", unless there is a plain "Address" for it.
  const shared = Boolean.match(holding(of(""), "address_line1").length > 0, {
    onTrue: () => [],
    onFalse: () => of(""),
  })
  const piece = (part: Part) =>
    Array.match(
      qualifiers.flatMap((qualifier) => likeliest(of(qualifier), part)),
      { onEmpty: () => likeliest(shared, part), onNonEmpty: (columns) => columns },
    )
  const street = piece("address_line1")
  // A plain "No." could number anything, unless it stands beside a street that has none.
  const beside = holding(all, "number").filter(({ position }) =>
    street.some((it) => Math.abs(it.position - position) === 1 && !/\d/.test(it.example)),
  )
  const number = preferring(
    [...piece("house_number"), ...beside],
    ({ part }) => part === "house_number",
  ).filter(lackedBy(street, sample))
  return {
    address_line1: Array.match(street, {
      onEmpty: () => [],
      onNonEmpty: () => Array.sortWith([number, street], firstPositionOf, Order.number),
    }),
    address_line2: [piece("address_line2").slice(0, 1), piece("address_line3").slice(0, 1)],
    city: [piece("city")],
    postal_code: [piece("postal_code")],
  }
}

/** Of two emails or phones the first is read, since either is right. */
export const guessColumns = (
  columns: Columns,
  sample: ReadonlyArray<CsvRecord>,
  answers: Answers,
): Record<PersonField, Guess> => ({
  name: guessName(columns, sample),
  date_of_birth: [likeliest(columns, "date_of_birth")],
  email: [likeliest(columns, "email").slice(0, 1)],
  phone: [likeliest(columns, "phone").slice(0, 1)],
  ...guessAddress(columns, sample, answers),
})
