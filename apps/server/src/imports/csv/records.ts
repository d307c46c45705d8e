import { UnendingRowError } from "@app/domain/imports/file-errors"
import { importLimits } from "@app/domain/imports/import"
import { parse, type Options } from "csv-parse"
import { Boolean, Effect, identity, Predicate, Schema, Stream } from "effect"
import iconv from "iconv-lite"
import { gapsBetween } from "./gaps.ts"
import { giveWay } from "./give-way.ts"

export const CsvRecord = Schema.Struct({
  line: Schema.Int,
  /** Without the empty cells at the end, of which a spreadsheet may write thousands. */
  values: Schema.Array(Schema.String),
  /** How many cells there were, with those. */
  width: Schema.Int,
  /** Why the cells can't be trusted. */
  fault: Schema.optional(Schema.String),
  /** Whether it had a value past the last column that is read. */
  hasFarCell: Schema.optional(Schema.Boolean),
})
export type CsvRecord = typeof CsvRecord.Type

const isFilled = (cell: string) => cell.trim() !== ""

export const recordOf = (line: number, all: ReadonlyArray<string>): CsvRecord => {
  const cells = all.slice(0, importLimits.columns)
  const values = cells.slice(0, cells.findLastIndex(isFilled) + 1)
  return Boolean.match(all.slice(importLimits.columns).some(isFilled), {
    onTrue: () => ({ line, values, width: cells.length, hasFarCell: true }),
    onFalse: () => ({ line, values, width: cells.length }),
  })
}

const sliceBytes = 16 * 1024

const leniently = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  skip_empty_lines: true,
  // These two bound what one row can hold in memory.
  max_record_size: 1024 * 1024,
  ignore_last_delimiters: 20_000,
} satisfies Options

export const lineBreaksIn = (text: string): number => text.match(/\r\n?|\n/g)?.length ?? 0

const unending = (line: number) =>
  new UnendingRowError({
    line,
    message: `The row on line ${String(line)} doesn't end. Look there for a quote (") that is never closed.`,
  })

export const textOf = (file: Buffer, encoding: iconv.Encoding): Stream.Stream<string> =>
  Stream.suspend(() => {
    const decoder = iconv.getDecoder(encoding)
    return Stream.range(0, Math.floor(file.length / sliceBytes)).pipe(
      Stream.map((index) => file.subarray(index * sliceBytes, (index + 1) * sliceBytes)),
      Stream.mapEffect((slice) => Effect.map(giveWay, () => decoder.write(slice))),
      Stream.concat(Stream.sync(() => decoder.end() ?? "")),
    )
  })

/**
 * Lines are counted here, as the parser takes a quoted CRLF for two. It is also slow on each row
 * of another width than its first, such as those under a title, so it gets a blank line 0 of `width`.
 */
export const recordsOf = (
  text: Stream.Stream<string>,
  delimiter: string,
  width = 1,
): Stream.Stream<CsvRecord, UnendingRowError> =>
  Stream.suspend(() => {
    const parsed: Array<CsvRecord> = []
    let filledLines = 0
    const line = (): number => filledLines + parser.info.empty_lines
    const gaps = gapsBetween(delimiter)
    const collect = (values: ReadonlyArray<string>) => {
      const { cells, text } = gaps.reopen(values)
      parsed.push(recordOf(line(), cells))
      filledLines += 1 + lineBreaksIn(text)
      return null
    }
    // A step's callback hears of an error too, but the unheard event would end the process.
    const parser = parse({ ...leniently, delimiter, on_record: collect }).on("error", identity)

    const recordsFrom = (step: (done: (error?: Error | null) => void) => void) =>
      Effect.async<boolean>((resume) => {
        step((error) => {
          resume(Effect.succeed(Predicate.isError(error)))
        })
      }).pipe(
        Effect.filterOrFail(Boolean.not, () => unending(line())),
        Effect.map(() => parsed.splice(0)),
      )

    return Stream.make(`${delimiter.repeat(width - 1)}\n`).pipe(
      Stream.concat(Stream.map(text, gaps.close)),
      Stream.mapEffect((slice) => recordsFrom((done) => parser.write(slice, done))),
      Stream.concat(recordsFrom((done) => parser.end(done))),
      Stream.flattenIterables,
    )
  })
