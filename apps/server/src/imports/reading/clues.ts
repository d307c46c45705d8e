import { Effect } from "effect"
import { giveWay } from "../csv/give-way.ts"
import type { CsvRecord } from "../csv/records.ts"
import { unpack, type Batch } from "./batch.ts"
import type { Reader } from "./row.ts"

/** The first cell of a column that can be read in just these ways, such as `dmy` or `dmy mdy`. */
export interface Clue {
  readonly reader: Reader
  readonly ways: string
  readonly line: number
}

/** Goes through all the rows, since the one cell that settles a column may be its last. */
export const cluesIn = (
  batches: ReadonlyArray<Batch>,
  readers: ReadonlyArray<Reader>,
  waysOf: (reader: Reader, record: CsvRecord) => ReadonlyArray<string>,
): Effect.Effect<ReadonlyArray<Clue>> =>
  Effect.gen(function* () {
    const found = new Map<string, Clue>()
    for (const batch of batches.filter(() => readers.length > 0)) {
      yield* giveWay
      for (const record of unpack(batch)) {
        for (const reader of readers) {
          const ways = waysOf(reader, record).join(" ")
          const key = `${reader.field.name} ${ways}`
          found.set(key, found.get(key) ?? { reader, ways, line: record.line })
        }
      }
    }
    return [...found.values()]
  })

/** The first clue of each kind, by its ways. */
export const byWays = (clues: ReadonlyArray<Clue>): Partial<Record<string, Clue>> =>
  Object.fromEntries(clues.toReversed().map((clue) => [clue.ways, clue]))
