import { AmbiguousDatesError } from "@app/domain/features/imports/file-errors"
import type { ImportField } from "@app/domain/features/imports/import-fields"
import { DateOrder } from "@app/domain/features/imports/import-preview"
import { Effect, Either, Match, Option, Predicate, Record } from "effect"
import { giveWay } from "../csv/give-way.ts"
import { unpack, type Batch } from "./batch.ts"
import { possibleOrders } from "./dates.ts"
import type { Layout, Source } from "./layout.ts"
import { rowsUnder } from "./row.ts"

export const dateFields: ReadonlyArray<ImportField> = ["date_of_birth", "opened_on", "status_date"]

const isDate = ({ field }: Source) => dateFields.includes(field)

// Tag, jour and giorno start with other letters than day.
const statements: Record<DateOrder, RegExp> = {
  dmy: /(?<![a-z]|[yaj]\W)(dd?|tt|jj|gg|day)\W?(mm?|month)\W?(y|jj|aa)|\bday first/i,
  mdy: /(?<![a-z]|[yaj]\W)(mm?|month)\W?(dd?|tt|jj|day)\W?(y|jj|aa)|\bmonth first/i,
}

const statedIn = (header: string) =>
  Record.findFirst(statements, (it) => it.test(header.replaceAll("_", " "))).pipe(
    Option.map(([order]) => order),
  )

const withStatedOrders = (layout: Layout): Layout => ({
  ...layout,
  sources: layout.sources.map((source) =>
    Option.match(statedIn(source.positions.map((at) => layout.headers[at]).join(" ")), {
      onNone: () => source,
      onSome: (dateOrder) => ({ ...source, dateOrder }),
    }),
  ),
})

interface Clue {
  readonly line: number
  readonly column: ImportField
}

/** The first date that fits only `dmy`, only `mdy`, and either (`dmy mdy`). */
type Clues = Partial<Record<DateOrder | "dmy mdy", Clue>>

const cluesIn = (layout: Layout, batches: ReadonlyArray<Batch>): Effect.Effect<Clues> => {
  const sources = layout.sources.filter((it) => isDate(it) && it.dateOrder === undefined)
  const toRow = rowsUnder({ ...layout, sources })
  const inBatch = (batch: Batch) =>
    unpack(batch)
      .map(toRow)
      .flatMap(({ line, cells }) =>
        sources.map(({ field }): [string, Clue] => [
          possibleOrders(cells[field]).join(" "),
          { line, column: field },
        ]),
      )
  return Effect.reduce(batches, {}, (earlier, batch) =>
    Effect.map(giveWay, () => ({ ...Record.fromEntries(inBatch(batch).reverse()), ...earlier })),
  )
}

const ask = ({ line, column }: Clue, why: string) =>
  Either.left(
    new AmbiguousDatesError({
      line,
      column,
      choices: DateOrder.literals,
      message: `In the column ${column}, ${why}. Choose the date order: day first (dateOrder=dmy) or month first (dateOrder=mdy).`,
    }),
  )

const orderFrom = Match.type<Clues & { stated: DateOrder | undefined }>().pipe(
  Match.withReturnType<Either.Either<DateOrder, AmbiguousDatesError>>(),
  Match.when({ dmy: Match.defined, mdy: Match.defined }, ({ dmy, mdy }) =>
    ask(
      { ...dmy, line: Math.max(dmy.line, mdy.line) },
      `line ${String(dmy.line)} has the day first, but line ${String(mdy.line)} the month`,
    ),
  ),
  Match.when({ dmy: Match.defined }, () => Either.right("dmy")),
  Match.when({ mdy: Match.defined }, () => Either.right("mdy")),
  Match.when({ stated: Match.defined }, ({ stated }) => Either.right(stated)),
  Match.when({ "dmy mdy": Match.defined }, ({ "dmy mdy": clue }) =>
    ask(clue, `dates such as that on line ${String(clue.line)} are ambiguous`),
  ),
  // No date depends on the order.
  Match.orElse(() => Either.right("dmy")),
)

/** The sender's word goes first, then a column's header, and then the dates themselves. */
export const settleDates = (
  plain: Layout,
  batches: ReadonlyArray<Batch>,
  given: Option.Option<DateOrder>,
): Effect.Effect<{ layout: Layout; dateOrder: DateOrder }, AmbiguousDatesError> =>
  Option.match(given, {
    onSome: (dateOrder) => Effect.succeed({ layout: plain, dateOrder }),
    onNone: () => {
      const layout = withStatedOrders(plain)
      const stated = layout.sources.map(({ dateOrder }) => dateOrder).find(Predicate.isNotUndefined)
      return cluesIn(layout, batches).pipe(
        Effect.flatMap((clues) => orderFrom({ ...clues, stated })),
        Effect.map((dateOrder) => ({ layout, dateOrder })),
      )
    },
  })
