import type { ImportField } from "@app/domain/features/imports/import-fields"
import { Array, Option } from "effect"
import type { Problem } from "../../../imports/importer.ts"
import { sourceOf, type Layout } from "../../../imports/reading/layout.ts"
import type { PersonRow } from "./person-row.ts"

const damages = [
  {
    fields: ["phone", "postal_code", "supply_postal_code", "meter_number"],
    cell: /^\d([.,]\d+)?E\+\d\d+$/i,
    message:
      "A spreadsheet turned this number into scientific notation, and digits are lost. Format the column as text, and enter it again.",
  },
  {
    fields: ["phone", "postal_code", "supply_postal_code"],
    cell: /^\d{3,}[.,]0$/,
    message:
      "This was saved as a decimal number, which adds a zero and drops those in front. Format the column as text.",
  },
  {
    // Google's export joins all of a contact's addresses so.
    fields: [
      "address_line1",
      "address_line2",
      "city",
      "postal_code",
      "supply_line1",
      "supply_line2",
      "supply_city",
      "supply_postal_code",
    ],
    cell: /:::/,
    message: "There are two addresses in this cell: …. Keep one.",
  },
] as const

const isMarkedAsText = ({ values }: PersonRow, layout: Layout, field: string) =>
  sourceOf(layout, field).positions.some((at) => /^\s*('|=")/.test(values[at] ?? ""))

/** Text that a schema would let in, although it is not what was typed. */
export const damageIn = (row: PersonRow, layout: Layout): ReadonlyArray<Problem> =>
  damages.flatMap(({ fields, cell, message }) =>
    fields
      .filter((field) => cell.test(row.cells[field]) && !isMarkedAsText(row, layout, field))
      .map((column) => ({ column, message: message.replace("…", () => row.cells[column]) })),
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
export const causeOf = ({ cells }: PersonRow, field: ImportField): Option.Option<string> =>
  Array.findFirst(causes, ({ column, cell }) => column === field && cell.test(cells[field])).pipe(
    Option.map(({ message }) => message),
  )
