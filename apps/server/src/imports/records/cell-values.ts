import { CalendarDate } from "@app/domain/values/calendar-date"
import { Array, Boolean, DateTime, Either, Match, Option, Predicate, Schema } from "effect"
import type { Find } from "./parents.ts"
import type { RecordField } from "./record-fields.ts"

const or = new Intl.ListFormat("en", { type: "disjunction" })

/** The ways to take a cell apart, for a field that holds several: not at all, or at a separator. */
export const splitsOf = (
  text: string,
  { isMany }: RecordField,
): Array.NonEmptyArray<Array<string>> => [
  [text],
  ...[";", "|", ","]
    .filter((separator) => isMany && text.includes(separator))
    .map((separator) => text.split(separator).map((part) => part.trim()))
    .map((parts) => parts.filter((part) => part !== "")),
]

/** Reads a cell by the first of those ways in which each part is known. */
const oneOrSeveral = <E>(
  text: string,
  field: RecordField,
  read: (part: string) => Either.Either<string, E>,
): Either.Either<unknown, E> =>
  splitsOf(text, field)
    .map((parts) => Either.all(parts.map(read)))
    .reduce((first, next) => Either.orElse(first, () => next))
    .pipe(
      Either.map((values) =>
        Boolean.match(field.isMany, {
          onTrue: () => Array.dedupe(values),
          onFalse: () => values[0],
        }),
      ),
    )

const bare = (text: string) => text.toLowerCase().replace(/[\s_-]/g, "")

const optionOf =
  ({ options }: RecordField) =>
  (text: string) =>
    Either.fromNullable(
      options.find((it) => it === text) ?? options.find((it) => bare(it) === bare(text)),
      () => `Enter ${or.format(options)}.`,
    )

const yesOrNo = new Map([
  ...["true", "yes", "y", "1", "x", "wahr", "vrai"].map((word) => [word, true] as const),
  ...["false", "no", "n", "0", "falsch", "faux"].map((word) => [word, false] as const),
])

const number = Either.liftPredicate(
  (text: string) => /^-?\d+(\.\d+)?$/.test(text),
  () => "Enter a number, such as 1250 or 1250.5.",
)

/** A time with no zone is that of `TIME_ZONE`. */
const inZone = (text: string, timeZone: DateTime.TimeZone) =>
  Option.liftPredicate(
    text,
    (it) => /T[\d:.]+$/.test(it) && Schema.is(CalendarDate)(it.slice(0, 10)),
  ).pipe(
    Option.flatMap((local) =>
      DateTime.makeZoned(`${local}Z`, { timeZone, adjustForTimeZone: true }),
    ),
    Option.match({ onSome: DateTime.formatIso, onNone: () => text }),
  )

const parseJson = Schema.decodeOption(Schema.parseJson())

type Read = (
  text: string,
  field: RecordField,
  known: { zone: DateTime.TimeZone; find: Find },
) => Either.Either<unknown, string>

/** From a cell that isn't empty to what the field's schema decodes. */
export const valueByType: Record<RecordField["type"], Read> = {
  text: (text) => Either.right(text),
  number: (text) => Either.map(number(text), Number),
  decimal: number,
  boolean: (text) => Either.fromNullable(yesOrNo.get(text.toLowerCase()), () => "Enter yes or no."),
  choice: (text, field) => oneOrSeveral(text, field, optionOf(field)),
  moment: (text, _, { zone }) => Either.right(inZone(text, zone)),
  json: (text) => Either.fromOption(parseJson(text), () => "Enter JSON here, as an export has it."),
  link: (text, field, { find }) => oneOrSeveral(text, field, find),
}

const cellOf: (value: unknown) => string = Match.type<unknown>().pipe(
  Match.when(Predicate.isNullable, () => ""),
  Match.when(Schema.is(Schema.Array(Schema.String)), (several) => several.join(", ")),
  Match.when(Predicate.isNumber, (it) =>
    it.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }),
  ),
  Match.orElse((value) => String(value)),
)

/** From a field's encoded value to its cell in an export. */
export const toCell = ({ type }: RecordField, value: unknown): string =>
  Boolean.match(type === "json" && value !== null, {
    onTrue: () => JSON.stringify(value),
    onFalse: () => cellOf(value),
  })
