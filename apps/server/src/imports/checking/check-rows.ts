import { Array, Effect, Either, Option } from "effect"
import { giveWay } from "../csv/give-way.ts"
import type { CsvRecord } from "../csv/records.ts"
import type { CheckedRows, Importer, RejectedRow } from "../importer.ts"
import type { Layout } from "../reading/layout.ts"
import { readersOf, rowOf, type Row } from "../reading/row.ts"
import { withCauses } from "./problems.ts"

// Few, since each statement of the batch that is being stored waits for a turn to end.
const rowsPerTurn = 25

/** Works through a batch, and lets the server answer other calls meanwhile. */
export const inTurns = <A, B>(
  items: ReadonlyArray<A>,
  work: (item: A) => Effect.Effect<B>,
): Effect.Effect<Array<B>> =>
  Effect.forEach(Array.chunksOf(items, rowsPerTurn), (some) =>
    Effect.zipRight(
      giveWay,
      Effect.forEach(some, (item) => work(item)),
    ),
  ).pipe(Effect.map(Array.flatten))

/** @public */
export const tooManyCells =
  "It has more cells than the header. Put quotes around text that holds the separator."

/** Why a row's cells don't stand under their headers. */
const slipIn = (importer: Importer, layout: Layout, records: ReadonlyArray<CsvRecord>) => {
  const width = Math.max(...layout.widths)
  const byValues = importer.slipIn?.(layout, records) ?? Option.none<string>
  return (row: Row) =>
    Option.fromNullable(row.fault).pipe(
      Option.orElse(() => Option.liftPredicate(tooManyCells, () => row.values.length > width)),
      Option.orElse(() => byValues(row)),
    )
}

/** Names each row's cells, and hands those that are in place to the importer. */
export const checkRows = Effect.fnUntraced(function* (
  importer: Importer,
  layout: Layout,
  records: ReadonlyArray<CsvRecord>,
): Effect.fn.Return<CheckedRows> {
  const readers = readersOf(importer, layout)
  const toRow = rowOf(readers)
  const slipOf = slipIn(importer, layout, records)
  const place = (row: Row) =>
    Option.match(slipOf(row), {
      onSome: (message) => Either.left({ row, problems: [{ column: "row", message }] }),
      onNone: () => Either.right(row),
    })
  const [slipped, rows] = Array.separate(
    yield* inTurns(records, (record) => Effect.succeed(place(toRow(record)))),
  )
  const checked = yield* importer.check(rows, layout)

  const complete = <A extends { readonly rejected: ReadonlyArray<RejectedRow> }>(outcome: A) => ({
    ...outcome,
    rejected: [...slipped, ...outcome.rejected.map(withCauses(readers))],
  })
  return {
    preview: (actor, upload) => Effect.map(checked.preview(actor, upload), complete),
    save: (actor) => Effect.map(checked.save(actor), complete),
  }
})
