import type { ImportField } from "@app/domain/features/imports/import-fields"
import type { RowProblem } from "@app/domain/features/imports/import-preview"
import { Array, Boolean, Option, Record } from "effect"
import { isPlaceholder } from "../csv/spreadsheet-text.ts"
import { sourceOf, type Layout } from "../reading/layout.ts"
import type { Upload } from "../reading/read-file.ts"
import { oneLine, type Row } from "../reading/row.ts"
import { meaningOf, type Part } from "../reading/titles.ts"
import type { Problem } from "./causes.ts"
import type { PlacedRow } from "./plan.ts"
import { lacksDigit } from "./slips.ts"

interface Watch extends Problem {
  readonly is: (row: Row) => boolean
}

const fieldsOfPart: Partial<Record<Part, ReadonlyArray<ImportField>>> = {
  name: ["name"],
  last_name: ["name"],
  date_of_birth: ["date_of_birth"],
  email: ["email"],
  phone: ["phone"],
  address_line1: ["address_line1"],
  address_line2: ["address_line2"],
}

const looks = [
  { field: "email", title: /^e.?mail\W*(id|\d)/i, value: /^\S+@\S+\.\S+$/ },
  {
    field: "phone",
    title: /phone\W*(n|$)/i,
    value: /^(\+|\(|0\d+ |\d{3}[ .-]\d{3}[ .-])[\d ()./-]{4,}$/,
  },
  {
    field: "address_line2",
    title: /^(unit|floor|room)\b/i,
    value: /^(apt|flat|unit|suite) \w*\d/i,
  },
  { field: "meter_number", title: /^meter[\W_]*(n|id|$)/i, value: /^meter\b/i },
] as const

const whereMetersAre = /^(service|supply|premises?|property|site|physical)$/

/** By a title that we know or, failing that, by how the title or the first value looks. */
const fieldsFor = (header: string, example: string) =>
  Option.match(meaningOf(header), {
    onSome: ({ part, qualifier }): ReadonlyArray<ImportField> =>
      Boolean.match(part === "address_line1" && whereMetersAre.test(qualifier), {
        onTrue: () => ["address_line1", "supply_line1"],
        onFalse: () => fieldsOfPart[part] ?? [],
      }),
    onNone: () =>
      looks.filter((it) => it.title.test(header) || it.value.test(example)).map((it) => it.field),
  })

const isValue = (cell: string) => cell !== "" && !isPlaceholder(cell)

const spareColumns = ({ layout, examples }: Upload): ReadonlyArray<Watch> =>
  layout.headers
    .map((header, at) => ({ header, at }))
    .filter(({ at }) => !layout.sources.some(({ positions }) => positions.includes(at)))
    .flatMap(({ header, at }) =>
      fieldsFor(header, examples[at] ?? "").map((column) => ({
        column,
        message: `It is empty there, but the column "${header}", which is left out, has a value.`,
        is: ({ cells, values, hasAccount }: Row) =>
          cells[column] === "" &&
          (hasAccount || column !== "supply_line1") &&
          isValue(oneLine(values[at])),
      })),
    )

const isZip = (layout: Layout, field: ImportField) =>
  sourceOf(layout, field).positions.some((at) => /zip|plz/i.test(layout.headers[at] ?? ""))

const postalCodes = (layout: Layout, rows: ReadonlyArray<Row>): ReadonlyArray<Watch> =>
  (["postal_code", "supply_postal_code"] as const).flatMap((column) => {
    // Many countries have codes of four digits, so something must say that these have five.
    const hasFive =
      isZip(layout, column) || rows.some(({ cells }) => /^\d{5}\b/.test(cells[column]))
    return [
      {
        column,
        message: "It has probably lost a leading zero, as happens in a spreadsheet.",
        is: ({ cells }) => hasFive && /^\d{3,4}$/.test(cells[column]),
      },
      {
        column,
        message: "It has no digit. Check that the row's cells haven't shifted.",
        is: ({ cells }) => lacksDigit(cells[column]),
      },
    ]
  })

const garbledText: ReadonlyArray<Watch> = (["name", "address_line1", "city"] as const).map(
  (column) => ({
    column,
    message: "Some letters seem to have been garbled before this file was saved.",
    is: ({ cells }) => /\uFFFD|Ã[\xA1-\xBF]|â€/.test(cells[column]),
  }),
)

const oddWidth = ({ widths }: Layout, rows: ReadonlyArray<Row>): Watch => {
  const isWhole = ({ width }: Row) => widths.includes(width)
  const mostAreWhole = rows.filter(isWhole).length >= rows.length / 2
  return {
    column: "row",
    message: "It has more or fewer cells than the others. Check that none has shifted.",
    is: (row) => mostAreWhole && !isWhole(row),
  }
}

/** Of each kind, the first among these rows. */
export const warningsIn = (rows: ReadonlyArray<Row>, upload: Upload): ReadonlyArray<RowProblem> =>
  Array.filterMap(
    [
      ...spareColumns(upload),
      ...postalCodes(upload.layout, rows),
      ...garbledText,
      oddWidth(upload.layout, rows),
    ],
    ({ is, ...problem }) =>
      Option.map(Array.findFirst(rows, is), ({ line }) => ({ line, ...problem })),
  )

/** A customer with meters at two addresses and no email comes out as two persons. */
export const splitHolders = (rows: ReadonlyArray<PlacedRow>): ReadonlyArray<RowProblem> => {
  const holders = rows.filter((it) => it.row.hasAccount && it.newPersons.length > 0)
  const namesakes = Array.groupBy(holders, ({ person }) => `${person.dateOfBirth} ${person.name}`)
  return Record.values(namesakes)
    .flatMap(Array.tailNonEmpty)
    .slice(0, 1)
    .map(({ row }) => ({
      line: row.line,
      column: "name",
      message:
        "An earlier row has this name and date of birth, but another address or email, so they become two persons. If they are one, choose the mailing address for the person.",
    }))
}
