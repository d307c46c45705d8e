import type { ImportField } from "@app/domain/features/imports/import-fields"
import { Array, Boolean, Option, Record } from "effect"
import { warningsIn, type Watch } from "../../../imports/checking/preview.ts"
import type { Previewed } from "../../../imports/importer.ts"
import { oneLine } from "../../../imports/reading/cells.ts"
import { sourceOf, type Layout } from "../../../imports/reading/layout.ts"
import type { Upload } from "../../../imports/reading/read-file.ts"
import { meaningOf, type Part } from "../reading/titles.ts"
import { isValue, type PersonRow } from "./person-row.ts"
import { bare, type PlacedRow } from "./plan.ts"
import { lacksDigit } from "./slips.ts"

type Watches = ReadonlyArray<Watch<PersonRow>>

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
const fieldsFor = (header: string, example: string): ReadonlyArray<ImportField> =>
  Option.match(meaningOf(header), {
    onSome: ({ part, qualifier }): ReadonlyArray<ImportField> =>
      Boolean.match(part === "address_line1" && whereMetersAre.test(qualifier), {
        onTrue: () => ["address_line1", "supply_line1"],
        onFalse: () => fieldsOfPart[part] ?? [],
      }),
    onNone: () =>
      looks.filter((it) => it.title.test(header) || it.value.test(example)).map((it) => it.field),
  })

const leftOut = ({ layout, examples }: Upload) =>
  layout.headers
    .map((header, at) => ({ header, at, example: examples[at] ?? "" }))
    .filter(({ at }) => !layout.sources.some(({ positions }) => positions.includes(at)))

const spareColumns = (upload: Upload): Watches =>
  leftOut(upload).flatMap(({ header, at, example }) =>
    fieldsFor(header, example).map((column) => ({
      column,
      message: `It is empty there, but the column "${header}", which is left out, has a value.`,
      is: ({ cells, values, hasAccount }: PersonRow) =>
        cells[column] === "" &&
        (hasAccount || column !== "supply_line1") &&
        isValue(oneLine(values[at])),
    })),
  )

const street = /^\d+\w? .+ (st(reet)?|r(oa)?d|ave(nue)?|lane|ln|dr(ive)?|way|blvd|court|ct)\.?$/i

/** Where the street's column is only a guess, and one that is left out holds another. */
const otherStreets = (upload: Upload): Watches =>
  leftOut(upload)
    .filter(() => sourceOf(upload.layout, "address_line1").isChosen !== true)
    .filter(
      ({ header, example }) =>
        fieldsFor(header, example).includes("address_line1") || street.test(example),
    )
    .map(({ header, at }) => ({
      column: "address_line1",
      message: `The column "${header}", which is left out, holds another street. Check which is meant.`,
      is: ({ cells, values }) =>
        isValue(oneLine(values[at])) &&
        !bare(oneLine(values[at])).includes(bare(cells.address_line1)),
    }))

const isZip = (layout: Layout, field: ImportField) =>
  sourceOf(layout, field).positions.some((at) => /zip|plz/i.test(layout.headers[at] ?? ""))

const postalCodes = (layout: Layout, rows: ReadonlyArray<PersonRow>): Watches =>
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
      {
        column,
        message: "It seems to hold a town or a state too.",
        is: ({ cells }) =>
          /\d/.test(cells[column]) && /\p{Ll}{3}|\p{L}{5}|,|^[A-Z]{2} \d{5}/u.test(cells[column]),
      },
    ]
  })

const garbledText: Watches = (["name", "address_line1", "city"] as const).map((column) => ({
  column,
  message: "Some letters seem to have been garbled before this file was saved.",
  is: ({ cells }) => /\uFFFD|Ã[\xA1-\xBF]|â€/.test(cells[column]),
}))

export const warningsAbout = (
  rows: ReadonlyArray<PersonRow>,
  upload: Upload,
): Previewed["warnings"] =>
  warningsIn(rows, [
    ...spareColumns(upload),
    ...otherStreets(upload),
    ...postalCodes(upload.layout, rows),
    ...garbledText,
  ])

/** A customer with meters at two addresses and no email comes out as two persons. */
export const splitHolders = (rows: ReadonlyArray<PlacedRow>): Previewed["warnings"] => {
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
