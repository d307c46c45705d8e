import { workbookMarks } from "@app/domain/imports/workbook-marks"
import { Array, Boolean, Number, Option } from "effect"
import type { Grid, Row } from "./grid.ts"

const widestGap = 8

/** The columns that are in use. A few empty ones between them stay, so the rest keep their place. */
export const columnsOf = ({ rows }: Grid): ReadonlyArray<number> => {
  const used = Array.sort(new Set(rows.flatMap(({ cells }) => [...cells.keys()])), Number.Order)
  return used.flatMap((column, at) => {
    const afterLast = (used[at - 1] ?? 0) + 1
    return Boolean.match(column - afterLast <= widestGap, {
      onTrue: () => Array.range(afterLast, column),
      onFalse: () => [column],
    })
  })
}

/** Copies a value that is merged down a column into each of its rows, and gives those rows. */
export const fillMerged = ({ rows, merges }: Grid): ReadonlyArray<Row> => {
  const places = new Map(rows.map(({ number }, at) => [number, at]))
  return merges.flatMap(({ first, last }) => {
    const top = places.get(first.row) ?? rows.length
    const covered = rows
      .slice(top + 1, top + 1 + last.row - first.row)
      .filter(({ number }) => number <= last.row)
    return Option.match(Option.fromNullable(rows[top]?.cells.get(first.column)), {
      onNone: () => [],
      onSome: (value) => {
        for (const { cells } of covered) cells.set(first.column, value)
        return covered
      },
    })
  })
}

const toCell = (text: string) =>
  text
    .replace(/\r\n?|\n/g, workbookMarks.lineBreak)
    .replace(/^\s.*|^.*[",;|\t].*$/s, (it) => `"${it.replaceAll('"', '""')}"`)

const lastRow = 2 ** 20

/** A row's line is its number in the sheet. */
export const toCsv = ({ rows }: Grid, columns: ReadonlyArray<number>): string =>
  rows
    .map(({ number, cells }, at) => {
      const linesDown = number - (rows[at - 1]?.number ?? 1)
      const line = columns.map((column) => toCell(cells.get(column) ?? "")).join()
      return (
        "\n".repeat(Number.clamp(linesDown, { minimum: Math.sign(at), maximum: lastRow })) + line
      )
    })
    .join("")
