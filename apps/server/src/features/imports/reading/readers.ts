import type { FileField } from "@app/domain/imports/columns"
import { clean } from "@app/domain/values/clean"
import { Email } from "@app/domain/values/email"
import { Phone } from "@app/domain/values/phone"
import { Boolean, Option, Schema } from "effect"
import type { CsvRecord } from "../../../imports/csv/records.ts"
import { couldBeName, isPlaceholder, textIn } from "../../../imports/csv/spreadsheet-text.ts"
import { cellFor, oneLine } from "../../../imports/reading/cells.ts"
import { sourceOf, type Layout, type Source } from "../../../imports/reading/layout.ts"
import { meaningOf, type Part } from "./titles.ts"

// Far more than any field takes, so a cell that is cut is still rejected for its length.
const longestCell = 1000

const isWhole: Partial<Record<string, (text: string) => boolean>> = {
  email: Schema.is(Email),
  phone: Schema.is(Phone),
}

/** Two whole phones or emails can't be joined, so the second only stands in for the first. */
const join = (field: string, pieces: ReadonlyArray<string>) =>
  Boolean.match(pieces.length > 1 && pieces.every((it) => isWhole[field]?.(clean(it))), {
    onTrue: () => pieces[0] ?? "",
    onFalse: () => pieces.join(" "),
  })

/** The last line of an address in the US or Canada, such as "Springfield, MA 01101". */
export const lastLine =
  /^(?<city>\D+?),? [A-Z]{2}\.?,? +(?<code>\d{5}(?:-\d{4})?|[A-Z]\d[A-Z] ?\d[A-Z]\d)$/

/** Where a column says of what type the phone beside it is, as Google's do. */
const typeColumnOf = (headers: ReadonlyArray<string>, header: string): number => {
  const stem = header.replace(/\W*(value|number)$/i, "")
  return headers.findIndex((it) => it !== header && it.replace(/\W*(type|label)$/i, "") === stem)
}

type Tidy = (cell: string, row: CsvRecord) => string

/** What of a cell belongs to the field. */
const tidierOf = (field: string, part: Part | undefined, at: number, layout: Layout): Tidy => {
  const typeAt = typeColumnOf(layout.headers, layout.headers[at] ?? "")
  const isFax = ({ values }: CsvRecord) => /^[^:]*\bfax\b[^:]*$/i.test(oneLine(values[typeAt]))
  const holdsCodeToo = sourceOf(layout, "postal_code").positions.includes(at)
  const byField: Partial<Record<string, Tidy>> = {
    phone: (cell, row) => Boolean.match(isFax(row), { onTrue: () => "", onFalse: () => cell }),
    address_line1: (cell) =>
      cell.replace(/^\d+$/, `${{ po_box: "PO Box " }[String(part)] ?? ""}$&`),
    city: (cell) =>
      Boolean.match(holdsCodeToo, {
        onTrue: () => cell.replace(lastLine, "$<city>"),
        onFalse: () => cell,
      }),
    postal_code: (cell) => cell.replace(lastLine, "$<code>"),
    supply_postal_code: (cell) => cell.replace(lastLine, "$<code>"),
  }
  return byField[field] ?? ((cell) => cell)
}

const namesAndPlaces = ["name", "address_line1", "city"]

const mayBeAbsent = ["middle_name", "name_suffix", "house_number", "number", "po_box"]

/** A placeholder is an empty cell. In place of a surname or a street, it empties the whole field. */
export const readerOf = (
  { name, kind }: FileField,
  source: Source,
  layout: Layout,
): ((row: CsvRecord) => string) => {
  // A capacity is text to the base, since a released caller can't be asked about its decimal mark.
  const cellKind = { capacity_kw: "number" as const }[name] ?? kind
  const isNamed = namesAndPlaces.includes(name)
  const isNothing = (cell: string) => isPlaceholder(cell) && !(isNamed && couldBeName(cell))
  const pieces = source.positions.map((at) => {
    const part = Option.getOrUndefined(meaningOf(layout.headers[at] ?? ""))?.part
    const tidy = tidierOf(name, part, at, layout)
    return {
      isNeeded: isNamed && !mayBeAbsent.includes(part ?? ""),
      read: (row: CsvRecord) =>
        tidy(cellFor(cellKind, source, row.values[at]).slice(0, longestCell), row),
    }
  })
  return (row) => {
    const cells = pieces.map(({ read }) => read(row))
    return Boolean.match(
      cells.some((cell, at) => pieces[at]?.isNeeded === true && isNothing(cell)),
      {
        onTrue: () => "",
        onFalse: () => join(name, cells.filter((it) => it !== "" && !isNothing(it)).map(textIn)),
      },
    )
  }
}
