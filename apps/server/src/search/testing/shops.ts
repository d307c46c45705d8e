import type { Cursor } from "@app/domain/search/search"
import { SqlClient } from "@effect/sql"
import { Chunk, Effect, Layer, Option, Schema, Stream } from "effect"
import { system } from "../../auth/actor.ts"
import { DatabaseTest } from "../../database/testing/database-test.ts"
import { recordList, type PageRequest } from "../../records/record-list.ts"
import { everyMember } from "../../records/visibility.ts"

export const ShopsTest = Layer.effectDiscard(
  Effect.flatMap(
    SqlClient.SqlClient,
    (sql) => sql`
      create table test_shops (
        id uuid primary key default gen_random_uuid(),
        "order" text collate "und-x-icu" not null, "user" text, phone text, opened date
      );
      call make_searchable('test_shops', sorted_by => 'order', searched => '"order"');
      call make_searchable(
        'test_shops', sorted_by => 'order',
        searched => '"order", "user", phone_forms(phone), date_forms(opened)'
      )`,
  ),
).pipe(Layer.provideMerge(DatabaseTest))

const Row = Schema.Struct({ id: Schema.String, order: Schema.String })

export type Shop = Partial<Record<"order" | "user" | "phone" | "opened", string>>

export const searchIn = Effect.fnUntraced(function* (name: string, sortedBy: string) {
  const listing = { Listed: Row, sortedBy }
  const records = yield* recordList(
    { name, topic: "staff", visibleTo: everyMember, listing },
    { Row },
  )

  const titlesFor = (query: string, options: Partial<PageRequest> = {}) =>
    Stream.paginateChunkEffect(Option.none<Cursor>(), (cursor) =>
      Effect.map(records.list(system, { query, cursor, limit: 100, ...options }), (page) => [
        Chunk.fromIterable(page.items.map(({ order }) => order)),
        Option.map(page.nextCursor, Option.some),
      ]),
    ).pipe(Stream.runCollect, Effect.map(Chunk.toArray))

  const titlesNear = (query: string) =>
    Effect.map(records.similar(system, { query }), (rows) => rows.map(({ order }) => order))

  return { titlesFor, titlesNear, count: (query: string) => records.count(system, { query }) }
})

export const withShops = Effect.fnUntraced(function* (shops: ReadonlyArray<Shop>) {
  const sql = yield* SqlClient.SqlClient
  yield* sql`truncate test_shops`
  yield* Effect.forEach(
    shops,
    (it) => sql`insert into test_shops ${sql.insert({ order: "It", ...it })}`,
  )
  return { sql, ...(yield* searchIn("test_shops", "order")) }
})

export const titled = (...titles: Array<string>): Array<Shop> => titles.map((order) => ({ order }))
