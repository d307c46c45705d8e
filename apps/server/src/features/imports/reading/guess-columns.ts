import type { PersonField } from "@app/domain/features/imports/import-fields"
import { Array, Boolean, Match } from "effect"
import type { CsvRecord } from "../../../imports/csv/records.ts"
import type { Guess } from "../../../imports/reading/file-format.ts"
import { guessAddress, type Answers } from "./guess-address.ts"
import {
  holding,
  isFilled,
  lackedBy,
  likeliest,
  preferring,
  type Columns,
} from "./known-columns.ts"
import type { Part } from "./titles.ts"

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

  const suffix = likeliest(all, "name_suffix").filter(isFilled).filter(lackedBy(whole, sample))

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
    Match.when({ isHalf: true, last: true }, () => [whole, middle, last, suffix]),
    Match.when({ isHalf: true, first: true }, () => [first, middle, whole, suffix]),
    Match.when({ isOther: true, first: true, last: true }, () => [first, middle, last, suffix]),
    Match.orElse(() => [whole, suffix.filter(() => whole.length > 0)]),
  )
}

/** Beside a month or a year, "Birth Day" is only the day. */
const guessBirth = (all: Columns): Guess => {
  const [days, dates] = Array.partition(
    holding(all, "date_of_birth"),
    ({ example }) => example.length > 2,
  )
  const parts = [likeliest(all, "birth_year"), likeliest(all, "birth_month"), days.filter(isFilled)]
  return Boolean.match(dates.length === 0 && parts.every((piece) => piece.length > 0), {
    onTrue: () => parts,
    onFalse: () => [
      likeliest(
        preferring(all, (it) => dates.includes(it)),
        "date_of_birth",
      ),
    ],
  })
}

/** Of two phones the first is read. Where any of them may be a fax, the next stands in for it. */
const guessPhone = (all: Columns): Guess => {
  const numbered = holding(all, "phone").filter(
    (it) => isFilled(it) && /\d\W*value$/i.test(it.header),
  )
  return Array.match(numbered, {
    onEmpty: () => [likeliest(all, "phone").slice(0, 1)],
    onNonEmpty: Array.map(Array.of),
  })
}

/** Of two emails the first is read, since either is right. */
export const guessColumns = (
  columns: Columns,
  sample: ReadonlyArray<CsvRecord>,
  answers: Answers,
): Record<PersonField, Guess> => ({
  name: guessName(columns, sample),
  date_of_birth: guessBirth(columns),
  email: [likeliest(columns, "email").slice(0, 1)],
  phone: guessPhone(columns),
  ...guessAddress(columns, sample, answers),
})
