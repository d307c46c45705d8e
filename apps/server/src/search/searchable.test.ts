import type { Cursor } from "@app/domain/search/search"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Chunk, Effect, Layer, Option, Schema, Stream } from "effect"
import { randomBytes } from "node:crypto"
import { DatabaseTest } from "../database/testing/database-test.ts"
import type { ListRequest } from "./search-sql.ts"
import { searchable } from "./searchable.ts"

const TablesTest = Layer.effectDiscard(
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
      );

      create table test_ticks (
        id uuid primary key default gen_random_uuid(), "order" text, created_at timestamptz not null,
        newest text collate "und-x-icu" generated always as (newest_first(created_at)) stored
      );
      call make_searchable('test_ticks', sorted_by => 'newest')`,
  ),
).pipe(Layer.provideMerge(DatabaseTest))

const Row = Schema.Struct({ id: Schema.String, order: Schema.String })

type Shop = Partial<Record<"order" | "user" | "phone" | "opened", string>>

const titlesIn = (table: string, sortedBy: string) =>
  Effect.map(
    searchable({ table, sortedBy, Row }),
    ({ page }) =>
      (query: string, options: Partial<ListRequest> = {}) =>
        Stream.paginateChunkEffect(Option.none<Cursor>(), (cursor) =>
          Effect.map(page({ query, cursor, limit: 100, ...options }), ({ items, nextCursor }) => [
            Chunk.fromIterable(items.map(({ order }) => order)),
            Option.map(nextCursor, Option.some),
          ]),
        ).pipe(Stream.runCollect, Effect.map(Chunk.toArray)),
  )

const withShops = Effect.fnUntraced(function* (shops: ReadonlyArray<Shop>) {
  const sql = yield* SqlClient.SqlClient
  yield* sql`truncate test_shops`
  yield* Effect.forEach(
    shops,
    (it) => sql`insert into test_shops ${sql.insert({ order: "It", ...it })}`,
  )
  const titlesFor = yield* titlesIn("test_shops", "order")
  return { sql, titlesFor, ...(yield* searchable({ table: "test_shops", sortedBy: "order", Row })) }
})

const titled = (...titles: Array<string>) => titles.map((order) => ({ order }))

layer(TablesTest)("a searchable table", (it) => {
  it.effect.each<readonly [Shop, ReadonlyArray<string>]>([
    [{ order: "Zoë Müller", user: "Mill Lane" }, ["MULLER zoe", "lane, müll", "ller & oe", "z ü"]],
    [{ order: "Anne-Lise O’Dunmore" }, ["Anne Lise", "annelise", "ODunmore", "o'dun", "Oʼdunmore"]],
    [{ order: "Straße Łódź Nguyễn" }, ["STRASSE", "lodz", "nguyen", "ｌｏｄｚ"]],
    [{ order: "ΟΔΥΣΣΕΑΣ Иван 李明 🌻" }, ["οδυσσέας", "иван", "明", "🌻"]],
    [{ order: "Bobby'); -- Tables", user: "K\u200bB-2" }, ["bby'); -- t", "kb2", "KB 2"]],
    [{ opened: "1975-03-09" }, ["1975-03-09", "09/03/1975", "03.09.1975", "9/3/1975", "3/9/75"]],
    [{ opened: "1975-03-09" }, ["9 March 1975", "Mar 9th, 1975", "09031975", "1975"]],
    [{ phone: "+44 7700 900123" }, ["07700 900123", "+447700900123", "0044 7700 900123", "+4477"]],
    [{ phone: "07700 900123 ext 4" }, ["+44 7700 900123", "+447700900123", "07700900123"]],
    [{ phone: "+353 (0)1 555 0142" }, ["01 555 0142", "015550142", "+35315550142"]],
    [{ phone: "(413) 555-0142" }, ["413 555 0142", "+14135550142", "1-413-555-0142"]],
  ])("finds %j", ([shop, queries]) =>
    Effect.gen(function* () {
      const { titlesFor } = yield* withShops([shop, { order: "Bystander", phone: "020 8888 8888" }])
      const found = yield* Effect.forEach(queries, (query) =>
        Effect.map(titlesFor(query), (titles) => [query, titles]),
      )
      expect(found).toEqual(queries.map((query) => [query, [shop.order ?? "It"]]))
    }),
  )

  it.effect.each(["%", "_", "\\", "％ -", "❶❷❸", "realsnake", "real other", "snakes"])(
    "finds nothing for %s",
    (query) =>
      Effect.gen(function* () {
        const { titlesFor } = yield* withShops([{ order: "100% real", user: "snake_\\" }])
        expect(yield* titlesFor(query)).toEqual([])
      }),
  )

  it.effect("pages through any search as a plain scan does, and counts up to 1,000", () =>
    Effect.gen(function* () {
      const odd = titled("Zoe", "zoe b", "(Zoe) c", "Z-oe d", "Zoey", "Al Zoe", "Я Zoe", "\u200b")
      const tooLongToCover = { order: "Ma", user: `${randomBytes(4000).toString("hex")} zoe` }
      const { sql, titlesFor, count } = yield* withShops([...odd, tooLongToCover])
      yield* sql`
        insert into test_shops ("order") select given || ' ' || n
        from (values ('Al', 1600), ('Mitzi', 30), ('Zoë', 150)) as crowds (given, size),
          generate_series(1, size) as n
      `
      yield* Effect.forEach(["zoe", "zoe 1", "z", "77", "al 12", "mit", "149", "qqq"], (query) =>
        Effect.gen(function* () {
          const scanned = yield* sql<{ order: string }>`
            select "order" from test_shops where search_text like all (${query
              .toUpperCase()
              .split(" ")
              .map((word) => `%${word}%`)}) order by "order", id
          `
          expect(yield* titlesFor(query, { limit: 40 })).toEqual(scanned.map((it) => it.order))
          expect(yield* count({ query })).toEqual({ count: scanned.length, more: false })
        }),
      )
      expect(yield* count({ query: "" })).toEqual({ count: 1000, more: true })
    }),
  )

  it.effect("sorts as a reader expects, and can be narrowed", () =>
    Effect.gen(function* () {
      const sorted = ["adam", "Åsa", "Bea", "Bea", "Bea", "Élodie", "Emil", "zack", "Zoë"]
      const { sql, titlesFor } = yield* withShops(titled(...sorted.toReversed()))
      const where = sql`"order" = 'Bea' or "order" = 'zack'`

      expect(yield* titlesFor("", { limit: 3 })).toEqual(sorted)
      expect(yield* titlesFor("a", { limit: 1, where })).toEqual(["Bea", "Bea", "Bea", "zack"])
      expect(yield* titlesFor("adam", { where })).toEqual([])
    }),
  )

  it.effect.each([
    ["Quilfeather", ["Marta Quillfeather"]],
    ["Kwilfether marta", ["Marta Quillfeather"]],
    ["Smiht", ["Jo Day-Smith"]],
    ["Kathryn", ["Catherine Fox"]],
    ["Quilfeather Fox", []],
    ["Xylophone", []],
    ["%", []],
  ] as const)("offers what is near %s", ([query, titles]) =>
    Effect.gen(function* () {
      const shops = yield* withShops(titled("Marta Quillfeather", "Jo Day-Smith", "Catherine Fox"))
      expect(Array.map(yield* shops.similar(query), ({ order }) => order)).toEqual(titles)
    }),
  )

  it.effect("lists the newest first when it has no text, and then finds nothing", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      yield* sql`
        insert into test_ticks ("order", created_at) values
          ('old', '1999-01-01'), ('new', '2026-01-01 00:00:00.000001'), ('middle', '2026-01-01')
      `
      const titlesFor = yield* titlesIn("test_ticks", "newest")

      expect(yield* titlesFor("", { limit: 1 })).toEqual(["new", "middle", "old"])
      expect(yield* titlesFor("old")).toEqual([])
    }),
  )
})
