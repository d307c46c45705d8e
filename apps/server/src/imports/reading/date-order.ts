import { AmbiguousDatesError } from "@app/domain/imports/file-errors"
import { DateOrder } from "@app/domain/imports/file-url-params"
import { Effect, Either, Match, Option, Predicate, Record } from "effect"
import type { CsvRecord } from "../csv/records.ts"
import type { Batch } from "./batch.ts"
import { byWays, cluesIn, type Clue } from "./clues.ts"
import { possibleOrders, withoutTime } from "./dates.ts"
import type { FileFormat } from "./file-format.ts"
import { headerOf, type Layout, type Source } from "./layout.ts"
import { readersOf, type Reader } from "./row.ts"

// Tag, jour and giorno start with other letters than day.
const statements: Record<DateOrder, RegExp> = {
  dmy: /(?<![a-z]|[yaj]\W)(dd?|tt|jj|gg|day)\W?(mm?|month)\W?(y|jj|aa)|\bday first/i,
  mdy: /(?<![a-z]|[yaj]\W)(mm?|month)\W?(dd?|tt|jj|day)\W?(y|jj|aa)|\bmonth first/i,
}

const statedIn = (header: string) =>
  Record.findFirst(statements, (it) => it.test(header.replaceAll("_", " "))).pipe(
    Option.map(([order]) => order),
    Option.getOrUndefined,
  )

const ordersOf = ({ textIn }: Reader, record: CsvRecord) =>
  Option.match(
    Option.liftPredicate(textIn(record), (text) => /^\W*\d\d?\D/.test(text)),
    {
      onNone: () => [],
      onSome: (text) => possibleOrders(withoutTime(text)),
    },
  )

const orderFrom = (layout: Layout) => {
  const ask = ({ reader, line }: Clue, why: string) => {
    const header = headerOf(layout, reader.source, reader.field.label)
    const message = `In the column ${header}, ${why}. Choose the date order: day first (dateOrder=dmy) or month first (dateOrder=mdy).`
    const column = reader.field.name
    return Either.left(
      new AmbiguousDatesError({ line, column, header, choices: DateOrder.literals, message }),
    )
  }
  return Match.type<{
    dmy: Clue | undefined
    mdy: Clue | undefined
    either: Clue | undefined
    stated: DateOrder | undefined
  }>().pipe(
    Match.withReturnType<Either.Either<DateOrder | undefined, AmbiguousDatesError>>(),
    Match.when({ dmy: Match.defined, mdy: Match.defined }, ({ dmy, mdy }) =>
      ask(
        { ...dmy, line: Math.max(dmy.line, mdy.line) },
        `line ${String(dmy.line)} has the day first, but line ${String(mdy.line)} the month`,
      ),
    ),
    Match.when({ dmy: Match.defined }, () => Either.right("dmy")),
    Match.when({ mdy: Match.defined }, () => Either.right("mdy")),
    Match.when({ stated: Match.defined }, ({ stated }) => Either.right(stated)),
    Match.when({ either: Match.defined }, ({ either }) =>
      ask(either, `dates such as that on line ${String(either.line)} are ambiguous`),
    ),
    // No date depends on the order.
    Match.orElse(() => Either.right(undefined)),
  )
}

/** The sender's word goes first, then a column's header, and then all the file's dates. */
export const settleDates = Effect.fnUntraced(function* (
  format: FileFormat,
  layout: Layout,
  batches: ReadonlyArray<Batch>,
  given: Option.Option<DateOrder>,
): Effect.fn.Return<Layout, AmbiguousDatesError> {
  const dates = readersOf(format, layout).filter(({ field }) => /date|moment/.test(field.kind))
  const knownFor = (source: Source) =>
    Option.getOrUndefined(given) ?? statedIn(headerOf(layout, source)) ?? source.dateOrder
  const open = dates.filter(({ source }) => knownFor(source) === undefined)
  const { dmy, mdy, "dmy mdy": either } = byWays(yield* cluesIn(batches, open, ordersOf))
  const stated = dates.map(({ source }) => knownFor(source)).find(Predicate.isNotUndefined)
  const order = yield* orderFrom(layout)({ dmy, mdy, either, stated })
  return {
    ...layout,
    sources: layout.sources.map((source) => ({ ...source, dateOrder: knownFor(source) ?? order })),
  }
})
