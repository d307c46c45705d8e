import { Option, Record, Schema } from "effect"
import { Cells } from "./columns.ts"
import { restore } from "./formulas.ts"
import type { Header } from "./header.ts"
import type { CsvRecord } from "./records.ts"

/** A row that has been read, but not yet checked. */
export const Row = Schema.Struct({
  line: Schema.Int,
  cells: Cells,
  /** What stands to the right of the last column: a sign that the cells have shifted. */
  surplus: Schema.String,
})
export type Row = typeof Row.Type

// Far more than any field takes, so a cell that is cut is still rejected for its length.
const longestCell = 1000

// The parser leaves the quotes on a cell that has spaces after them.
const unquote = (value: string) => value.replace(/^"([^"]*)"\s+$/, "$1")

const tidy = (value: string) =>
  restore(
    unquote(value)
      .trim()
      .slice(0, longestCell)
      .replace(/ *[\t-\r\u0085\u2028\u2029]\s*/g, " "),
  )

export const isBlank = ({ values }: CsvRecord): boolean => values.every((it) => it.trim() === "")

export const rowUnder =
  (header: Header) =>
  ({ line, values }: CsvRecord): Row => ({
    line,
    cells: Record.map(header.positions, (position) =>
      tidy(values[Option.getOrElse(position, () => values.length)] ?? ""),
    ),
    surplus: tidy(values.slice(header.values.length).join(" ")),
  })
