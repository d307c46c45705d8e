import { Array, Boolean } from "effect"
import type { Grid, Row } from "./grid.ts"

const and = new Intl.ListFormat("en")

const mostToName = 5

const naming = (noun: string, names: ReadonlyArray<string>, say: string) =>
  Array.match(names, {
    onEmpty: () => [],
    onNonEmpty: () => {
      const more = `${(names.length - mostToName).toLocaleString()} more`
      const list = and.format([...names.slice(0, mostToName), more].slice(0, names.length))
      const subject = Boolean.match(names.length > 1, {
        onTrue: () => `${noun}s ${list}`,
        onFalse: () => `${noun} ${list}`,
      })
      return [say.replace("…", subject)]
    },
  })

const lines = (rows: ReadonlyArray<Row>, say: string) =>
  naming("line", [...new Set(rows.map(({ number }) => String(number)))], say)

const lettersOf = (column: number): string =>
  Boolean.match(column > 0, {
    onTrue: () =>
      lettersOf(Math.floor((column - 1) / 26)) + String.fromCharCode(65 + ((column - 1) % 26)),
    onFalse: () => "",
  })

/** Where what is imported differs from what the sheet seems to hold. */
export const warningsAbout = (
  { rows, hiddenColumns }: Grid,
  columns: ReadonlyArray<number>,
  merged: ReadonlyArray<Row>,
): ReadonlyArray<string> => [
  ...lines(
    rows.filter(({ isHidden }) => isHidden),
    "Hidden rows are imported too: …. To leave them out, delete them in the workbook.",
  ),
  ...naming(
    "column",
    columns
      .filter((column) =>
        hiddenColumns.some(({ first, last }) => first <= column && column <= last),
      )
      .filter((column) => rows.some(({ cells }) => cells.has(column)))
      .map(lettersOf),
    "Hidden columns are read too: ….",
  ),
  ...lines(merged, "A merged cell gives its value to each of its rows, and so to …."),
  ...lines(
    rows.filter(({ isUncalculated }) => isUncalculated),
    "A formula has no saved result on …, and is read as empty. Open the workbook in a spreadsheet, and save it again.",
  ),
]
