import { isRunning } from "@app/domain/imports/import"
import { startImport, upload } from "@app/server/imports/testing/importing"
import { HttpClientResponse } from "@effect/platform"
import { Array, Duration, Effect, Option } from "effect"
import type { Desk } from "./desk.ts"
import type { Kind } from "./kinds.ts"

const seconds = <A, E, R>(work: Effect.Effect<A, E, R>) =>
  Effect.map(Effect.timed(work), ([time]) => Duration.toSeconds(time))

/** Times work that must fill the empty tables of a kind with this many rows. */
const filling = Effect.fnUntraced(function* <E>(
  { pg }: Desk,
  { rows }: Kind,
  count: number,
  work: Effect.Effect<unknown, E>,
) {
  const tables = Object.keys(rows(0))
  yield* Effect.promise(() => pg.query(`truncate ${tables.join()}, record_history cascade`))
  yield* Effect.promise(() => pg.query("checkpoint"))
  const time = yield* seconds(work)
  yield* Effect.forEach(tables, (table) =>
    Effect.promise(() => pg.query(`select from ${table}`)).pipe(
      Effect.filterOrDieMessage(({ rowCount }) => rowCount === count, "Not every row was stored"),
    ),
  )
  return time
})

const toInsert = (table: string, batch: ReadonlyArray<object>) => {
  const values = batch.map((row): Array<unknown> => Object.values(row))
  const rows = values.map(
    (row, r) => `(${row.map((_, c) => `$${String(r * row.length + c + 1)}`).join()})`,
  )
  const text = `insert into ${table} (${Object.keys(batch[0] ?? {}).join()}) values ${rows.join()}`
  return { text, values: values.flat() }
}

/** The yardstick: `pg` alone, 1,000 rows a statement, with no parsing, checks or history. */
export const plainInserts = Effect.fnUntraced(function* (desk: Desk, kind: Kind, count: number) {
  const statements = Array.chunksOf(Array.makeBy(count, kind.rows), 1000).flatMap((batch) =>
    Object.keys(batch[0]).map((table) =>
      toInsert(
        table,
        Array.flatMapNullable(batch, (rows) => rows[table]),
      ),
    ),
  )
  const insertAll = Effect.forEach(statements, (it) => Effect.promise(() => desk.pg.query(it)))
  return yield* filling(desk, kind, count, insertAll)
})

/** From the first byte of the upload until `import.get` says that the import has ended. */
export const importing = Effect.fnUntraced(function* (
  desk: Desk,
  kind: Kind,
  file: Buffer,
  count: number,
) {
  const run = Effect.flatMap(startImport(desk.client, file, `?into=${kind.into}`), (started) =>
    desk.client.rpc.import
      .get(started)
      .pipe(Effect.delay("100 millis"), Effect.repeat({ while: isRunning })),
  )
  return yield* filling(desk, kind, count, run)
})

export const refusing = Effect.fnUntraced(function* ({ client }: Desk, file: Buffer) {
  return yield* upload(client, "/api/imports", file).pipe(
    Effect.flatMap(HttpClientResponse.filterStatus((status) => status === 413)),
    seconds,
  )
})

/** Does the work while a clerk keeps listing persons. A call that fails ends the benchmark. */
export const whileListing = Effect.fnUntraced(function* <A, E>(
  { client }: Desk,
  work: Effect.Effect<A, E>,
) {
  const waits: Array<number> = []
  const list = client.rpc.person.list({ query: "", cursor: Option.none(), limit: 50 })
  const keepListing = seconds(list).pipe(
    Effect.tap((wait) => waits.push(wait)),
    Effect.delay("100 millis"),
    Effect.forever,
  )
  return { result: yield* Effect.raceFirst(work, keepListing), waits }
})
