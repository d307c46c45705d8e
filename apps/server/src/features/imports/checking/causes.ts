import type { ImportField } from "@app/domain/features/imports/import-fields"
import type { RowProblem } from "@app/domain/features/imports/import-preview"
import { Array, Option } from "effect"
import { isPlaceholder } from "../csv/spreadsheet-text.ts"
import { sourceOf, type Layout } from "../reading/layout.ts"
import { oneLine, type Row } from "../reading/row.ts"

export type Problem = Omit<RowProblem, "line">

const damages = [
  {
    fields: ["phone", "postal_code", "supply_postal_code", "meter_number"],
    cell: /^\d([.,]\d+)?E\+\d+$/i,
    message:
      "A spreadsheet turned this number into scientific notation, and digits are lost. Format the column as text, and enter it again.",
  },
  {
    fields: ["phone", "postal_code", "supply_postal_code"],
    cell: /^\d{3,}[.,]0$/,
    message:
      "This was saved as a decimal number, which adds a zero and drops those in front. Format the column as text.",
  },
] as const

/** Text that a schema would let in, although it is no longer what was typed. */
export const damageIn = ({ cells }: Row): ReadonlyArray<Problem> =>
  damages.flatMap(({ fields, cell, message }) =>
    fields.filter((field) => cell.test(cells[field])).map((column) => ({ column, message })),
  )

const causes: ReadonlyArray<{ column: ImportField; cell: RegExp; message: string }> = [
  { column: "email", cell: /@[^@]*@/, message: "There are two emails in this cell. Keep one." },
  {
    column: "phone",
    cell: /^(\D*\d){6,}\D*([,;/&]|or|:::)(\D*\d){6}/,
    message: "There are two phone numbers in this cell. Keep one.",
  },
  { column: "service", cell: /^/, message: "Enter Water, Electricity or Gas." },
  { column: "sewerage", cell: /^/, message: "A water account needs true or false here." },
  { column: "tariff", cell: /^/, message: "An electricity account needs Flat or TimeOfUse here." },
  { column: "supply", cell: /^/, message: "A gas account needs Mains or Tank here." },
  {
    column: "capacity_kw",
    cell: /^(?!\d+([.,]\d\d?)?$)/,
    message: "An electricity account needs its kW here, with at most two decimals, such as 7.5.",
  },
  { column: "status", cell: /^/, message: "Enter Active, Suspended or Closed." },
]

/** Why a cell was refused, where the file tells more than the schema can. */
export const causeOf = (row: Row, field: ImportField, layout: Layout): Option.Option<string> =>
  Array.findFirst(
    sourceOf(layout, field).positions.map((at) => oneLine(row.values[at])),
    (cell) => row.cells[field] === "" && isPlaceholder(cell),
  ).pipe(
    Option.map((cell) => `The cell holds ${cell}, which stands for no value. Fill this in.`),
    Option.orElse(() =>
      Array.findFirst(
        causes,
        ({ column, cell }) => column === field && cell.test(row.cells[field]),
      ).pipe(Option.map(({ message }) => message)),
    ),
  )
