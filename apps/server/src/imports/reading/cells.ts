import type { FileField } from "@app/domain/imports/columns"
import { workbookMarks } from "@app/domain/imports/workbook-marks"
import { Boolean, Option } from "effect"
import type { Source } from "./layout.ts"
import { withMark } from "./numbers.ts"

// The parser leaves the quotes on a cell that has spaces after them.
const unquote = (value: string) => value.replace(/^"([^"]*)"\s+$/, "$1")

const shownIn = (cell: string) => cell.split(workbookMarks.value, 1)[0] ?? ""

const breaks = new RegExp(
  String.raw`(?<! ) *[\t-\r\u0085\u2028\u2029${workbookMarks.lineBreak}][\s${workbookMarks.lineBreak}]*`,
  "g",
)

const needsTidying = /["\t-\r\u0085\u2028\u2029\p{Noncharacter_Code_Point}]/u

/** What a cell shows, on one line. */
export const oneLine = (cell = ""): string =>
  Boolean.match(needsTidying.test(cell), {
    onTrue: () => unquote(shownIn(cell)).replace(breaks, " ").trim(),
    onFalse: () => cell.trim(),
  })

/** The number or the date that a workbook holds behind what it shows, if it has this form. */
const valueIn = (cell: string, form: RegExp) =>
  Option.fromNullable(form.exec(cell.split(workbookMarks.value, 2)[1] ?? "")?.[0])

const number = /^-?[\d.]+(e[+-]\d+)?$/i

export const holdsNumber = (cell = ""): boolean => Option.isSome(valueIn(cell, number))

const byKind: Record<FileField["kind"], (cell: string, source: Source) => Option.Option<string>> = {
  text: Option.none,
  lines: (cell) =>
    Option.liftPredicate(
      shownIn(cell).replaceAll(workbookMarks.lineBreak, "\n"),
      (text) => text.trim() !== "",
    ),
  number: (cell, { decimalMark }) => Option.map(valueIn(cell, number), withMark(decimalMark)),
  date: (cell) => valueIn(cell, /^\d{4}-\d\d-\d\d/),
  moment: (cell) => valueIn(cell, /^\d{4}-\d\d-\d\dT.*/),
}

/** A text field gets what a cell shows, a number field its number, and a date field its day. */
export const cellFor = (kind: FileField["kind"], source: Source, cell = ""): string =>
  Option.getOrElse(byKind[kind](cell, source), () => oneLine(cell))

/** The cells of a row that feed a field. */
export const cellsIn = (
  values: ReadonlyArray<string>,
  { kind }: FileField,
  source: Source,
): Array<string> => source.positions.map((at) => cellFor(kind, source, values[at]))
