import { stringify } from "csv-stringify/sync"
import { Chunk, Stream } from "effect"
import { defuse } from "./formulas.ts"

// Without it, Excel takes a file for the region's legacy code page.
const byteOrderMark = "\uFEFF"

const toLines = (rows: ReadonlyArray<ReadonlyArray<string>>) =>
  stringify(
    rows.map((cells) => cells.map(defuse)),
    { record_delimiter: "\r\n" },
  )

export const writeCsv = <Name extends string, E>(
  header: ReadonlyArray<Name>,
  rows: Stream.Stream<Record<NoInfer<Name>, string>, E>,
): Stream.Stream<Uint8Array, E> =>
  rows.pipe(
    Stream.map((row) => header.map((name) => row[name])),
    Stream.mapChunks((page) => Chunk.of(toLines(Chunk.toReadonlyArray(page)))),
    Stream.prepend(Chunk.of(byteOrderMark + toLines([header]))),
    Stream.encodeText,
  )
