import { TooManyRowsError, type FileError } from "@app/domain/features/imports/file-errors"
import type { DateOrder } from "@app/domain/features/imports/import-preview"
import { importLimits } from "@app/domain/features/imports/import"
import { Chunk, Effect, Option, Stream } from "effect"
import { pack, rowsPerBatch, type Batch } from "./batch.ts"
import { addClue, orderFrom, type DateClues } from "./date-order.ts"
import { encodingOf } from "./encoding.ts"
import { findHeader, ignoredColumnsOf } from "./header.ts"
import { lineBreaksIn, recordsOf, textOf } from "./records.ts"
import { isBlank, rowUnder, type Row } from "./row.ts"

export interface Upload {
  readonly total: number
  readonly batches: ReadonlyArray<Batch>
  readonly dateOrder: DateOrder
  readonly ignoredColumns: ReadonlyArray<string>
}

interface Tally extends Pick<Upload, "total" | "batches"> {
  readonly clues: DateClues
}

const nothingYet: Tally = { total: 0, batches: [], clues: {} }

const add = ({ total, batches, clues }: Tally, rows: Chunk.Chunk<Row>): Tally => ({
  total: total + rows.length,
  batches: [...batches, pack(Chunk.toReadonlyArray(rows))],
  clues: Chunk.reduce(rows, clues, addClue),
})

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
  givenOrder: Option.Option<DateOrder>,
  maxRows: number = importLimits.rows,
): Effect.fn.Return<Upload, FileError> {
  const text = textOf(file, yield* encodingOf(file))
  const header = yield* findHeader(text)
  const records = recordsOf(text, header.delimiter, header.values.length).pipe(
    atMost(worksheetRows),
    Stream.filter((record) => record.line > header.line && !isBlank(record)),
    atMost(maxRows),
  )

  // A file that may be too long is counted first, so that its refusal waits for nothing else.
  const lines = yield* Stream.runSum(Stream.map(text, lineBreaksIn))
  yield* Effect.when(Stream.runDrain(records), () => lines > maxRows)

  const { clues, ...rows } = yield* records.pipe(
    Stream.map(rowUnder(header)),
    Stream.grouped(rowsPerBatch),
    Stream.runFold(nothingYet, add),
  )
  const dateOrder = yield* Option.match(givenOrder, {
    onSome: Effect.succeed,
    onNone: () => orderFrom(clues),
  })
  return { ...rows, dateOrder, ignoredColumns: ignoredColumnsOf(header) }
})
