import { Array, Effect } from "effect"
import { giveWay } from "../csv/give-way.ts"
import type { CsvRecord } from "../csv/records.ts"
import { pack, rowsPerBatch, unpack } from "../reading/batch.ts"
import type { Upload } from "../reading/read-file.ts"

/** What other rows may call a row, and what it calls its parents. */
export interface Kin {
  readonly names: ReadonlyArray<string>
  readonly parents: ReadonlyArray<string>
}

/** The places of the rows, each after those that it names. Rows in a circle come last. */
const orderOf = (rows: ReadonlyArray<Kin>) => {
  const places = new Map(rows.flatMap(({ names }, at) => names.map((name) => [name, at] as const)))
  const waitingFor = rows.map(
    ({ parents }) => new Set(Array.flatMapNullable(parents, (name) => places.get(name))),
  )
  const children = rows.map((): Array<number> => [])
  waitingFor.forEach((parents, child) => parents.forEach((parent) => children[parent]?.push(child)))

  const isReady = (at: number) => waitingFor[at]?.size === 0
  // A set's loop also reaches what is added to it meanwhile.
  const order = new Set([...rows.keys()].filter(isReady))
  for (const parent of order) {
    const own = children[parent] ?? []
    for (const child of own) waitingFor[child]?.delete(parent)
    for (const child of own.filter(isReady)) order.add(child)
  }
  return [...new Set([...order, ...rows.keys()])]
}

/** For records that refer to their own kind. It holds all the rows in memory at once. */
export const parentsFirst = Effect.fnUntraced(function* (
  upload: Upload,
  kinOf: (record: CsvRecord) => Kin,
): Effect.fn.Return<Upload> {
  const batches = yield* Effect.forEach(upload.batches, (batch) =>
    Effect.map(giveWay, () => unpack(batch).map((record) => ({ record, ...kinOf(record) }))),
  )
  const rows = batches.flat()
  const ordered = Array.flatMapNullable(orderOf(rows), (at) => rows[at]?.record)
  return {
    ...upload,
    batches: yield* Effect.forEach(Array.chunksOf(ordered, rowsPerBatch), (records) =>
      Effect.map(giveWay, () => pack(records)),
    ),
  }
})
