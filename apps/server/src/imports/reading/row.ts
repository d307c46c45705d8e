import type { FileField } from "@app/domain/imports/columns"
import { Array, identity, Option, String } from "effect"
import type { CsvRecord } from "../csv/records.ts"
import { couldBeName, isPlaceholder, textIn } from "../csv/spreadsheet-text.ts"
import { cellsIn } from "./cells.ts"
import { readDate, readMoment } from "./dates.ts"
import type { FileFormat } from "./file-format.ts"
import type { Layout, Source } from "./layout.ts"
import { readNumber } from "./numbers.ts"

/** A record whose cells have been named and spelled our way, but not yet checked. */
export interface Row extends CsvRecord {
  /** By field. One that has no column and no value is left out. */
  readonly cells: Readonly<Record<string, string>>
}

/** A field of a file, and its text in a row, as the file has it. */
export interface Reader {
  readonly field: FileField
  readonly source: Source
  readonly textIn: (record: CsvRecord) => string
}

/** A placeholder such as N/A is an empty cell, unless it could be a name or is one of the options. */
const joiningCells =
  (field: FileField, source: Source) =>
  ({ values }: CsvRecord) =>
    cellsIn(values, field, source)
      .filter((cell) => cell !== "")
      .filter(
        (cell) =>
          !isPlaceholder(cell) ||
          (field.kind === "text" && couldBeName(cell)) ||
          field.options.includes(cell),
      )
      .map(textIn)
      .join(" ")

export const readersOf = (format: FileFormat, layout: Layout): ReadonlyArray<Reader> =>
  Array.filterMap(layout.sources, (source) =>
    Option.map(
      Array.findFirst(format.fields, ({ name }) => name === source.field),
      (field): Reader => {
        const read = (format.readerOf ?? joiningCells)(field, source, layout)
        const orFixed = Option.getOrElse(() => source.fixed)
        return {
          field,
          source,
          textIn: (record) => orFixed(Option.liftPredicate(read(record), String.isNonEmpty)),
        }
      },
    ),
  )

const spellings: Record<FileField["kind"], (text: string, source: Source) => string> = {
  text: identity,
  lines: identity,
  number: (text, { decimalMark = "point" }) => readNumber(text, decimalMark),
  date: (text, { dateOrder = "dmy" }) => readDate(text, dateOrder),
  moment: (text, { dateOrder = "dmy" }) => readMoment(text, dateOrder),
}

export const rowOf =
  (readers: ReadonlyArray<Reader>) =>
  (record: CsvRecord): Row => {
    const cells: Record<string, string> = {}
    for (const { field, source, textIn } of readers) {
      cells[field.name] = spellings[field.kind](textIn(record), source)
    }
    return { ...record, cells }
  }
