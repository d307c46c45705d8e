import { stringify } from "csv-stringify/sync"
import { Chunk, Stream } from "effect"
import { defuse, markAsText } from "./spreadsheet-text.ts"

// Without it, Excel takes a file for the region's legacy code page.
const byteOrderMark = "\uFEFF"

const toLines = (rows: ReadonlyArray<ReadonlyArray<string>>) =>
  stringify(
    rows.map((cells) => cells.map(defuse)),
    { record_delimiter: "\r\n" },
  )

export const writeRows = <E>(
  header: ReadonlyArray<string>,
  rows: Stream.Stream<ReadonlyArray<string>, E>,
): Stream.Stream<Uint8Array, E> =>
  rows.pipe(
    Stream.mapChunks((page) => Chunk.of(toLines(Chunk.toReadonlyArray(page)))),
    Stream.prepend(Chunk.of(byteOrderMark + toLines([header]))),
    Stream.encodeText,
  )

/** Writes stored values, so that an import reads back the same. */
export const writeCsv = <Name extends string, E>(
  header: ReadonlyArray<Name>,
  rows: Stream.Stream<Partial<Record<NoInfer<Name>, string>>, E>,
): Stream.Stream<Uint8Array, E> =>
  writeRows(
    header,
    Stream.map(rows, (row) => header.map((name) => markAsText(row[name] ?? ""))),
  )
