import { UnendingRowError } from "@app/domain/features/imports/file-errors"
import { parse, type Options } from "csv-parse"
import { Boolean, Effect, identity, Predicate, Schema, Stream } from "effect"
import iconv from "iconv-lite"
import { giveWay } from "./give-way.ts"

export const CsvRecord = Schema.Struct({
  line: Schema.Int,
  /** Without the empty cells at the end, of which a spreadsheet may write thousands. */
  values: Schema.Array(Schema.String),
  /** How many cells there were, with those. */
  width: Schema.Int,
  /** Why the cells can't be trusted. */
  fault: Schema.optional(Schema.String),
})
export type CsvRecord = typeof CsvRecord.Type

export const recordOf = (line: number, cells: ReadonlyArray<string>): CsvRecord => ({
  line,
  values: cells.slice(0, cells.findLastIndex((cell) => cell.trim() !== "") + 1),
  width: cells.length,
})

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
    const collect = (values: ReadonlyArray<string>) => {
      parsed.push(recordOf(line(), values))
      filledLines += 1 + lineBreaksIn(values.join())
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
      Stream.concat(text),
      Stream.mapEffect((slice) => recordsFrom((done) => parser.write(slice, done))),
      Stream.concat(recordsFrom((done) => parser.end(done))),
      Stream.flattenIterables,
    )
  })
