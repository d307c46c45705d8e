import { AccountField, type ImportField } from "@app/domain/features/imports/import-fields"
import { clean } from "@app/domain/values/clean"
import { Email } from "@app/domain/values/email"
import { Phone } from "@app/domain/values/phone"
import { Array, Boolean, Option, Record, Schema } from "effect"
import type { CsvRecord } from "../csv/records.ts"
import { couldBeName, isPlaceholder, textIn } from "../csv/spreadsheet-text.ts"
import type { Layout, Source } from "./layout.ts"
import { meaningOf } from "./titles.ts"

/** A record whose cells have been named, but not yet checked. */
export interface Row extends CsvRecord {
  readonly cells: Record<ImportField, string>
  readonly hasAccount: boolean
}

// Far more than any field takes, so a cell that is cut is still rejected for its length.
const longestCell = 1000

// The parser leaves the quotes on a cell that has spaces after them.
const unquote = (value: string) => value.replace(/^"([^"]*)"\s+$/, "$1")

export const oneLine = (value = ""): string =>
  unquote(value)
    .trim()
    .replace(/(?<! ) *[\t-\r\u0085\u2028\u2029]\s*/g, " ")

const noCells: Row["cells"] = {
  ...{ name: "", date_of_birth: "", email: "", phone: "" },
  ...{ address_line1: "", address_line2: "", city: "", postal_code: "" },
  ...{ service: "", meter_number: "", opened_on: "" },
  ...{ sewerage: "", tariff: "", capacity_kw: "", supply: "" },
  ...{ supply_line1: "", supply_line2: "", supply_city: "", supply_postal_code: "" },
  ...{ status: "", status_date: "", status_reason: "" },
}

const isWhole: Partial<Record<ImportField, (text: string) => boolean>> = {
  email: Schema.is(Email),
  phone: Schema.is(Phone),
}

/** Two whole phones or emails can't be joined, so the second only stands in for the first. */
const join = (field: ImportField, pieces: ReadonlyArray<string>) =>
  Boolean.match(pieces.length > 1 && pieces.every((it) => isWhole[field]?.(clean(it))), {
    onTrue: () => pieces[0] ?? "",
    onFalse: () => pieces.join(" "),
  })

const namesAndPlaces: ReadonlyArray<ImportField> = ["name", "address_line1", "city"]

const mayBeAbsent = (header = "") =>
  Option.exists(meaningOf(header), ({ part }) =>
    ["middle_name", "house_number", "number"].includes(part),
  )

/** A placeholder is an empty cell. In place of a surname or a street, it empties the whole field. */
const readerOf = ({ field, positions }: Source, { headers }: Layout) => {
  const isNamed = namesAndPlaces.includes(field)
  const isNothing = (cell: string) => isPlaceholder(cell) && !(isNamed && couldBeName(cell))
  const isNeeded = positions.map((at) => isNamed && !mayBeAbsent(headers[at]))
  return ({ values }: CsvRecord) => {
    const cells = positions.map((at) => oneLine(values[at]).slice(0, longestCell))
    return Boolean.match(
      cells.some((cell, piece) => isNeeded[piece] === true && isNothing(cell)),
      {
        onTrue: () => "",
        onFalse: () => join(field, cells.filter((it) => it !== "" && !isNothing(it)).map(textIn)),
      },
    )
  }
}

const isAccountField = Schema.is(AccountField)

export const rowsUnder = (layout: Layout): ((record: CsvRecord) => Row) => {
  const readers = layout.sources.map((it) => ({ ...it, read: readerOf(it, layout) }))
  const fixed = layout.sources.filter((it) => it.fixed !== "")
  const ofAccounts = layout.sources.filter(({ field }) => isAccountField(field))
  // A fixed tariff doesn't make an account of a row that names no service and no meter.
  const inColumns = ofAccounts.filter(({ positions }) => positions.length > 0)
  const isAllFixed = ofAccounts.length > 0 && Array.isEmptyArray(inColumns)

  return (record) => {
    const read = {
      ...noCells,
      ...Record.fromIterableWith(readers, (it) => [it.field, it.read(record)]),
    }
    const lacking = fixed.filter(({ field }) => read[field] === "")
    return {
      ...record,
      cells: { ...read, ...Record.fromIterableWith(lacking, (it) => [it.field, it.fixed]) },
      hasAccount: isAllFixed || inColumns.some(({ field }) => read[field] !== ""),
    }
  }
}
