import { Array, Boolean, Order } from "effect"
import type { CsvRecord } from "../../../imports/csv/records.ts"
import type { Column, Guess } from "../../../imports/reading/file-format.ts"
import {
  holding,
  isFilled,
  lackedBy,
  likeliest,
  preferring,
  type Columns,
} from "./known-columns.ts"
import { lastLine } from "./readers.ts"
import type { Part } from "./titles.ts"

const addressParts: ReadonlyArray<Part> = [
  "house_number",
  "po_box",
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
  /** Those mapped to the person's address, whatever their titles. */
  readonly mapped: ReadonlyArray<Column>
}

const qualifiersOf = (columns: Columns) => Array.dedupe(columns.map((it) => it.qualifier))

/** An answer about one column of an address, such as "Service City", settles its others too. */
const homeAddressesIn = (all: Columns, { home, elsewhere }: Answers) => {
  const ruledOut = qualifiersOf(holding(elsewhere, "address_line1")).filter((it) => it !== "")
  const open = holding(all, ...addressParts).filter((it) => !ruledOut.includes(it.qualifier))
  const streets = preferring(preferring(open, isFilled), ({ part }) =>
    /address_line1|po_box/.test(part),
  )
  const chosen = preferring(holding(home, ...addressParts), ({ part }) => part === "address_line1")
  const said = chosen.filter((it) => it.qualifier !== "" || it.part === "address_line1")
  return Array.match(said, {
    onNonEmpty: qualifiersOf,
    onEmpty: () => qualifiersOf(preferring(streets, ({ qualifier }) => qualifier === "")),
  })
}

const firstPositionOf = (columns: Columns) => Math.min(...columns.map((it) => it.position))

export const guessAddress = (
  all: Columns,
  sample: ReadonlyArray<CsvRecord>,
  answers: Answers,
): Record<"address_line1" | "address_line2" | "city" | "postal_code", Guess> => {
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
  const box = piece("po_box").filter(isFilled).filter(lackedBy(street, sample))
  const [city, code] = [piece("city"), piece("postal_code")]
  // One column may hold both, as in "Springfield, MA 01101".
  const orShared = (own: Columns, other: ReadonlyArray<Column>) =>
    Array.match(own, {
      onEmpty: () => other.filter(({ example }) => lastLine.test(example)),
      onNonEmpty: () => own,
    })
  return {
    address_line1: Array.match(street, {
      onEmpty: () => [box],
      onNonEmpty: () => [...Array.sortWith([number, street], firstPositionOf, Order.number), box],
    }),
    address_line2: [piece("address_line2").slice(0, 1), piece("address_line3").slice(0, 1)],
    city: [orShared(city, [...code, ...answers.mapped])],
    postal_code: [orShared(code, [...city, ...answers.mapped])],
  }
}
