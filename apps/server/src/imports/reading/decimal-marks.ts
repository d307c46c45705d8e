import { AmbiguousNumbersError } from "@app/domain/imports/file-errors"
import { DecimalMark } from "@app/domain/imports/file-url-params"
import { Effect, Either, Match } from "effect"
import type { CsvRecord } from "../csv/records.ts"
import type { Batch } from "./batch.ts"
import { holdsNumber } from "./cells.ts"
import { byWays, cluesIn, type Clue } from "./clues.ts"
import type { FileFormat } from "./file-format.ts"
import { headerOf, type Layout, type Source } from "./layout.ts"
import { possibleMarks } from "./numbers.ts"
import { readersOf, type Reader } from "./row.ts"

const marksOf =
  (isExport: boolean) =>
  ({ source, textIn }: Reader, record: CsvRecord) => {
    const text = textIn(record)
    return (
      possibleMarks(text)
        // A workbook's number has no notation, and tells nothing of the text around it.
        .filter(() => !source.positions.some((at) => holdsNumber(record.values[at])))
        // An export writes 1.234 with a decimal point, and must read back with no question.
        .filter((mark) => mark === "point" || !isExport || text.includes(","))
    )
  }

const markFrom = (layout: Layout) => {
  const ask = ({ reader, line }: Clue, why: string) => {
    const header = headerOf(layout, reader.source, reader.field.label)
    const message = `In the column ${header}, ${why}. Choose the decimal mark: 1,234.5 (decimalMark=point) or 1.234,5 (decimalMark=comma).`
    const column = reader.field.name
    return Either.left(
      new AmbiguousNumbersError({ line, column, header, choices: DecimalMark.literals, message }),
    )
  }
  return Match.type<{
    point: Clue | undefined
    comma: Clue | undefined
    either: Clue | undefined
    given: DecimalMark | undefined
  }>().pipe(
    Match.withReturnType<Either.Either<DecimalMark | undefined, AmbiguousNumbersError>>(),
    Match.when({ point: Match.defined, comma: Match.undefined }, () => Either.right("point")),
    Match.when({ point: Match.undefined, comma: Match.defined }, () => Either.right("comma")),
    Match.when({ given: Match.defined }, ({ given }) => Either.right(given)),
    Match.when({ point: Match.defined, comma: Match.defined }, ({ point, comma }) =>
      ask(
        { ...point, line: Math.max(point.line, comma.line) },
        `line ${String(point.line)} has a decimal point, but line ${String(comma.line)} a decimal comma`,
      ),
    ),
    Match.when({ either: Match.defined }, ({ either }) =>
      ask(
        either,
        `the mark on line ${String(either.line)} may stand for thousands or for decimals`,
      ),
    ),
    // No number depends on the mark.
    Match.orElse(() => Either.right(undefined)),
  )
}

/** Each column is settled by its own numbers, or else by the sender's word. */
export const settleNumbers = Effect.fnUntraced(function* (
  format: FileFormat,
  layout: Layout,
  batches: ReadonlyArray<Batch>,
  { given, isExport }: { given: DecimalMark | undefined; isExport: boolean },
): Effect.fn.Return<Layout, AmbiguousNumbersError> {
  const open = readersOf(format, layout).filter(({ field }) => field.kind === "number")
  const clues = yield* cluesIn(batches, open, marksOf(isExport))
  const settle = (source: Source) => {
    const own = byWays(clues.filter(({ reader }) => reader.source === source))
    const { point, comma, "point comma": either } = own
    return Either.map(
      markFrom(layout)({ point, comma, either, given: given ?? source.decimalMark }),
      (decimalMark): Source => ({ ...source, decimalMark }),
    )
  }
  return { ...layout, sources: yield* Either.all(layout.sources.map(settle)) }
})
