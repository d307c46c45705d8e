import { TooManyRowsError, type FileError } from "@app/domain/features/imports/file-errors"
import type { DateOrder } from "@app/domain/features/imports/import-preview"
import { importLimits } from "@app/domain/features/imports/import"
import type { ReadingOptions } from "@app/domain/features/imports/reading-url-params"
import { clean } from "@app/domain/values/clean"
import { Chunk, Effect, Option, Stream } from "effect"
import { encodingOf } from "../csv/encoding.ts"
import { lineBreaksIn, recordsOf, textOf, type CsvRecord } from "../csv/records.ts"
import { couldBeName, isPlaceholder, textIn } from "../csv/spreadsheet-text.ts"
import { undoStrayQuotes } from "../csv/stray-quotes.ts"
import { pack, rowsPerBatch, type Batch } from "./batch.ts"
import { chooseLayout } from "./choose-layout.ts"
import { settleDates } from "./date-order.ts"
import { findHeader } from "./header.ts"
import type { Layout } from "./layout.ts"
import { oneLine } from "./row.ts"

interface Contents {
  readonly total: number
  readonly batches: ReadonlyArray<Batch>
  /** The first value in each column. */
  readonly examples: ReadonlyArray<string>
}

export interface Upload extends Contents {
  readonly layout: Layout
  readonly dateOrder: DateOrder
}

const nothingYet: Contents = { total: 0, batches: [], examples: [] }

const isValue = (cell: string) => cell !== "" && (!isPlaceholder(cell) || couldBeName(cell))

const exampleIn = (records: ReadonlyArray<CsvRecord>, at: number) =>
  textIn(
    oneLine(records.find(({ values }) => isValue(values[at]?.trim() ?? ""))?.values[at]),
  ).slice(0, 100)

const add = (width: number) => (earlier: Contents, chunk: Chunk.Chunk<CsvRecord>) => {
  const records = Chunk.toReadonlyArray(chunk)
  const widest = Math.max(earlier.examples.length, ...records.map(({ values }) => values.length))
  return {
    total: earlier.total + records.length,
    batches: [...earlier.batches, pack(records)],
    examples: Array.from({ length: Math.min(width, widest) }, (_, at) =>
      Option.fromNullable(earlier.examples[at]).pipe(
        Option.filter((example) => example !== ""),
        Option.getOrElse(() => exampleIn(records, at)),
      ),
    ),
  }
}

/** Unlike `Stream.take`, it fails when there is more. */
const atMost =
  (limit: number) =>
  <A, E>(rows: Stream.Stream<A, E>) =>
    Stream.chunks(rows).pipe(
      Stream.mapAccumEffect(0, (seen, chunk) =>
        Effect.succeed([seen + chunk.length, chunk] as const).pipe(
          Effect.filterOrFail(
            ([count]) => count <= limit,
            () => new TooManyRowsError(),
          ),
        ),
      ),
      Stream.flattenChunks,
    )

// Rows of blank cells don't count toward the limit, up to as many as a worksheet can have.
const worksheetRows = 2 ** 20

/** Reads a whole file, and settles all that can't be told from a single row. */
export const readFile = Effect.fn("readFile")(function* (
  file: Buffer,
  options: ReadingOptions,
  maxRows: number = importLimits.rows,
): Effect.fn.Return<Upload, FileError> {
  const text = textOf(file, yield* encodingOf(file, Option.fromNullable(options.encoding)))
  const header = yield* findHeader(text, options.map?.map((it) => clean(it.header)) ?? [])
  const records = recordsOf(text, header.delimiter, header.width).pipe(
    atMost(worksheetRows),
    Stream.filter(({ line }) => line > header.line),
    Stream.mapConcat(undoStrayQuotes(header.delimiter, header.width)),
    Stream.filter(({ values }) => values.length > 0),
    atMost(maxRows),
  )

  // A file that may be too long is counted first, so that its refusal waits for nothing else.
  const lines = yield* Stream.runSum(Stream.map(text, lineBreaksIn))
  yield* Effect.when(Stream.runDrain(records), () => lines > maxRows)

  const contents = yield* records.pipe(
    Stream.grouped(rowsPerBatch),
    Stream.runFold(nothingYet, add(header.width)),
  )
  const layout = yield* chooseLayout(header, contents.examples, options)
  return { ...contents, ...(yield* settleDates(layout, contents.batches, options.dateOrder)) }
})
