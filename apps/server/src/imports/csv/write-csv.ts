import type { FileField } from "@app/domain/imports/columns"
import { stringify } from "csv-stringify/sync"
import { Boolean, Chunk, Stream } from "effect"
import { defuse, markAsText } from "./spreadsheet-text.ts"

/** A record as a file has it, by field. */
export type Cells = Readonly<Partial<Record<string, string>>>

// Without it, Excel takes a file for the region's legacy code page.
const byteOrderMark = "\uFEFF"

const toLines = (rows: ReadonlyArray<ReadonlyArray<string>>) =>
  stringify([...rows], { record_delimiter: "\r\n", quoted_match: /^\s|[\r\n]/ })

const write = <E>(header: ReadonlyArray<string>, rows: Stream.Stream<ReadonlyArray<string>, E>) =>
  rows.pipe(
    Stream.mapChunks((page) => Chunk.of(toLines(Chunk.toReadonlyArray(page)))),
    Stream.prepend(Chunk.of(byteOrderMark + toLines([header.map(defuse)]))),
    Stream.encodeText,
  )

export const writeRows = <E>(
  header: ReadonlyArray<string>,
  rows: Stream.Stream<ReadonlyArray<string>, E>,
): Stream.Stream<Uint8Array, E> =>
  write(
    header,
    Stream.map(rows, (cells) => cells.map(defuse)),
  )

// A negative number is no formula, and stays a number for a spreadsheet.
const toCell = ({ kind }: FileField, value = "") =>
  Boolean.match(kind === "number" && /^-?[\d.]+$/.test(value), {
    onTrue: () => value,
    onFalse: () => defuse(markAsText(value)),
  })

/** Writes stored values, so that an import reads back the same. */
export const writeCsv = <E>(
  fields: ReadonlyArray<FileField>,
  rows: Stream.Stream<Cells, E>,
): Stream.Stream<Uint8Array, E> =>
  write(
    fields.map(({ name }) => name),
    Stream.map(rows, (row) => fields.map((field) => toCell(field, row[field.name]))),
  )
