import { TooManyRowsError, type FileError } from "@app/domain/imports/file-errors"
import type { FileOptions } from "@app/domain/imports/file-url-params"
import { importLimits } from "@app/domain/imports/import"
import { clean } from "@app/domain/values/clean"
import { Chunk, Effect, Option, Stream } from "effect"
import { createHash } from "node:crypto"
import { encodingOf } from "../csv/encoding.ts"
import { lineBreaksIn, recordsOf, textOf, type CsvRecord } from "../csv/records.ts"
import { couldBeName, isPlaceholder, textIn } from "../csv/spreadsheet-text.ts"
import { undoStrayQuotes } from "../csv/stray-quotes.ts"
import { pack, rowsPerBatch, type Batch } from "./batch.ts"
import { oneLine } from "./cells.ts"
import { chooseLayout } from "./choose-layout.ts"
import { settleDates } from "./date-order.ts"
import { settleNumbers } from "./decimal-marks.ts"
import { fieldTitled, type FileFormat } from "./file-format.ts"
import { findHeader, type Header } from "./header.ts"
import type { Layout, Source } from "./layout.ts"

interface Contents {
  readonly total: number
  readonly batches: ReadonlyArray<Batch>
  /** The first value in each column. */
  readonly examples: ReadonlyArray<string>
}

export interface Upload extends Contents {
  readonly layout: Layout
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

const longTextsIn = ({ values }: Header, { fields }: FileFormat) =>
  [...values.keys()].filter((at) => fieldTitled(fields)(oneLine(values[at]))?.kind === "lines")

const isExport = ({ values, delimiter }: Header, { fields }: FileFormat) =>
  values.join(delimiter) === fields.map(({ name }) => name).join()

interface Reading<E> {
  readonly format: FileFormat
  readonly options: FileOptions
  /** How an earlier import read the columns under this header. */
  readonly recall?: (header: Header) => Effect.Effect<Option.Option<ReadonlyArray<Source>>, E>
  readonly maxRows?: number
}

/** Reads a whole file, and settles all that can't be told from a single row. */
export const readFile = Effect.fn("readFile")(function* <E = never>(
  file: Buffer,
  { format, options, recall = () => Effect.succeedNone, maxRows = importLimits.rows }: Reading<E>,
): Effect.fn.Return<Upload, FileError | E> {
  const text = textOf(file, yield* encodingOf(file, Option.fromNullable(options.encoding)))
  const header = yield* findHeader(text, format, options.map?.map((it) => clean(it.header)) ?? [])
  const records = recordsOf(text, header.delimiter, header.width).pipe(
    atMost(worksheetRows),
    Stream.filter(({ line }) => line > header.line),
    Stream.mapConcat(undoStrayQuotes(header.delimiter, header.width, longTextsIn(header, format))),
    Stream.filter(({ values }) => values.length > 0),
    atMost(maxRows),
  )

  // A file that may be too long is counted first, so that its refusal waits for nothing else.
  const lines = yield* Stream.runSum(Stream.map(text, lineBreaksIn))
  yield* Effect.when(Stream.runDrain(records), () => lines > maxRows)

  const { total, batches, examples } = yield* records.pipe(
    Stream.grouped(rowsPerBatch),
    Stream.runFold(nothingYet, add(header.width)),
  )
  const found = { header, examples, recalled: yield* recall(header) }
  const known = { given: options.decimalMark, isExport: isExport(header, format) }
  const layout = yield* chooseLayout(format, found, options).pipe(
    Effect.flatMap((chosen) => settleDates(format, chosen, batches, options.dateOrder)),
    Effect.flatMap((dated) => settleNumbers(format, dated, batches, known)),
  )
  const checksum = createHash("sha256").update(file).digest("hex")
  return { total, batches, examples, layout: { ...layout, checksum } }
})
