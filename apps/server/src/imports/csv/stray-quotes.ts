import { Boolean } from "effect"
import { recordOf, type CsvRecord } from "./records.ts"

// Loose, as it only has to tell a row from a line of a note or an address.
const date = /^\W*(\d{1,4}\W{1,2}\w{1,9}\W{1,2}\d{2,4}|\d{8})\b/

/** Rows of one file have the same width, or at least a date in the same place. */
const areRows = (lines: ReadonlyArray<ReadonlyArray<string>>, width: number) => {
  const [first = [], ...rest] = lines
  const hasDateLikeFirst = (cells: ReadonlyArray<string>) =>
    cells.length > width / 2 && cells.some((it, at) => date.test(it) && date.test(first[at] ?? ""))
  return rest.some(
    (cells) => (first.length === width && cells.length === width) || hasDateLikeFirst(cells),
  )
}

const splitSwallowed = (record: CsvRecord, delimiter: string, width: number) => {
  const lines = (
    record.values.join(delimiter) + delimiter.repeat(record.width - record.values.length)
  )
    .split(/\r\n?|\n/)
    .map((line) => line.split(delimiter))
  const span = `lines ${String(record.line)} to ${String(record.line + lines.length - 1)}`
  const fault = `A stray quote (") on line ${String(record.line)} joins ${span} into one row. Remove it, or write out what it stands for.`
  return Boolean.match(areRows(lines, width), {
    onTrue: () => lines.map((cells, at) => ({ ...recordOf(record.line + at, cells), fault })),
    onFalse: () => [record],
  })
}

/**
 * A ditto mark or an inch sign opens a quoted cell, which runs on through the rows below it. In a
 * column of long texts, several lines are what is expected.
 */
export const undoStrayQuotes =
  (delimiter: string, width: number, longTexts: ReadonlyArray<number>) =>
  (record: CsvRecord): ReadonlyArray<CsvRecord> =>
    Boolean.match(
      record.values.some(
        (cell, at) =>
          /[\r\n]/.test(cell) &&
          cell.includes(delimiter) &&
          !(record.width === width && longTexts.includes(at)),
      ),
      { onTrue: () => splitSwallowed(record, delimiter, width), onFalse: () => [record] },
    )
