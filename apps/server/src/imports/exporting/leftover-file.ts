import { Array, Chunk, Effect, Option, Stream } from "effect"
import { writeRows } from "../csv/write-csv.ts"
import { namesOf } from "../reading/header.ts"
import type { Leftover } from "../running/leftover-repo.ts"

const limit = 1000

/** The file's own columns, between our notes and whatever stood past its last header. */
export const writeLeftovers = <E>(
  notes: ReadonlyArray<string>,
  headers: ReadonlyArray<string>,
  listAfter: (line: number, limit: number) => Effect.Effect<Array<Leftover>, E>,
): Stream.Stream<Uint8Array, E> => {
  const titles = [...notes, ...headers, "surplus"]
  const rows = Stream.paginateChunkEffect(0, (after) =>
    Effect.map(listAfter(after, limit), (page) => [
      Chunk.unsafeFromArray(page),
      Option.map(Array.get(page, limit - 1), ({ line }) => line),
    ]),
  )
  return writeRows(
    namesOf(titles, titles.length),
    Stream.map(rows, ({ line, notes, cells }) => [
      String(line),
      ...notes,
      ...headers.map((_, at) => cells[at] ?? ""),
      cells.slice(headers.length).join(" ").trim(),
    ]),
  )
}
