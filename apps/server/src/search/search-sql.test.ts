import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Effect } from "effect"
import { randomBytes } from "node:crypto"
import { searchIn, ShopsTest, titled, withShops, type Shop } from "./testing/shops.ts"

layer(ShopsTest)("a searchable table", (it) => {
  it.effect.each<readonly [Shop, ReadonlyArray<string>]>([
    [{ order: "Zoë Müller", user: "Mill Lane" }, ["MULLER zoe", "lane, müll", "ller & oe", "z ü"]],
    [{ order: "Anne-Lise O’Dunmore" }, ["Anne Lise", "annelise", "ODunmore", "o'dun", "Oʼdunmore"]],
    [{ order: "Straße Łódź Nguyễn" }, ["STRASSE", "lodz", "nguyen", "ｌｏｄｚ"]],
    [{ order: "ΟΔΥΣΣΕΑΣ Иван 李明 🌻" }, ["οδυσσέας", "иван", "明", "🌻"]],
    [{ order: "Bobby'); -- Tables", user: "K\u200bB-2" }, ["bby'); -- t", "kb2", "KB 2"]],
    [{ opened: "1975-03-09" }, ["1975-03-09", "09/03/1975", "03.09.1975", "9/3/1975", "3/9/75"]],
    [{ opened: "1975-03-09" }, ["9 March 1975", "Mar 9th, 1975", "09031975", "1975"]],
    [{ opened: "1975-03-09" }, ["9 March 75", "9-Mar-1975", "09MAR75", "1975-Mar-09", "Mar '75"]],
    [{ opened: "2004-03-09" }, ["it 9 March", "March 9th it", "9th of March", "March 2004"]],
    [{ order: "Jörg Köhnbach", user: "Århus" }, ["Koehnbach", "Mr Kohnbach", "joerg aarhus"]],
    [{ order: "Mueller Soerensen" }, ["Müller", "Sørensen"]],
    [{ user: "アパート".repeat(200) }, ["㌀".repeat(200)]],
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

  it.effect.each([
    "%",
    "_",
    "\\",
    "％ -",
    "❶❷❸",
    "realsnake",
    "real other",
    "snakes",
    "ﷺ".repeat(254),
    "㌀".repeat(254),
  ])("finds nothing for %s", (query) =>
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
          expect(yield* count(query)).toEqual({ count: scanned.length, more: false })
        }),
      )
      expect(yield* count("")).toEqual({ count: 1000, more: true })
    }),
  )

  it.effect("sorts as a reader expects, and can be narrowed", () =>
    Effect.gen(function* () {
      const sorted = ["adam", "Åsa", "Bea", "Bea", "Bea", "Élodie", "Emil", "zack", "Zoë"]
      const { sql, titlesFor } = yield* withShops(titled(...sorted.toReversed()))
      const where = [sql`"order" in ('Bea', 'zack')`]

      expect(yield* titlesFor("", { limit: 3 })).toEqual(sorted)
      expect(yield* titlesFor("a", { limit: 1, where })).toEqual(["Bea", "Bea", "Bea", "zack"])
      expect(yield* titlesFor("adam", { where })).toEqual([])
    }),
  )

  it.effect("takes digits in groups for one number, if it knows that number", () =>
    Effect.gen(function* () {
      const { sql, titlesFor, count } = yield* withShops([
        { order: "Born", phone: "07700 900777", opened: "1980-11-23" },
        { order: "Owner", phone: "+44 7700 900123" },
      ])
      const sort = { field: "order", direction: "desc" } as const
      const where = [sql`"order" <> 'Owner'`]

      expect(yield* titlesFor("07700 900 123")).toEqual(["Owner"])
      expect(yield* titlesFor("07700 900 123", { sort })).toEqual(["Owner"])
      expect(yield* count("07700 900 123")).toMatchObject({ count: 1 })
      expect(yield* titlesFor("900777 1980")).toEqual(["Born"])
      expect(yield* titlesFor("07700 900 123", { where })).toEqual(["Born"])
    }),
  )

  it.effect("tells a part of a date from other digits, and reads it as words too", () =>
    Effect.gen(function* () {
      const { titlesFor } = yield* withShops([
        { order: "Born", opened: "1975-03-09" },
        { order: "Day and month swapped", opened: "1975-09-03", phone: "0309 197503" },
        { order: "Jo March", opened: "1975-01-01" },
        { order: "Resident", user: "9 March Road" },
      ])

      expect(yield* titlesFor("March 1975")).toEqual(["Born", "Jo March"])
      expect(yield* titlesFor("9 March")).toEqual(["Born", "Jo March", "Resident"])
      expect(yield* titlesFor("9 March 75")).toEqual(["Born"])
    }),
  )

  it.effect("has keys that Postgres doesn't compile, whoever asks for them", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient

      expect(
        yield* sql`select proname from pg_proc where 'jit=off' = any(proconfig) and proname ~ '^search_' order by 1`,
      ).toEqual(["search_keys", "search_near", "search_runs"].map((proname) => ({ proname })))
    }),
  )

  it.effect("lists the newest first when it has no text, and then finds nothing", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      yield* sql`
        create table test_ticks (
          id uuid primary key default gen_random_uuid(), "order" text, created_at timestamptz not null,
          newest text collate "und-x-icu" generated always as (newest_first(created_at)) stored
        );
        call make_searchable('test_ticks', sorted_by => 'newest');
        insert into test_ticks ("order", created_at) values
          ('old', '1999-01-01'), ('new', '2026-01-01 00:00:00.000001'), ('middle', '2026-01-01')
      `
      const { titlesFor } = yield* searchIn("test_ticks", "newest")

      expect(yield* titlesFor("", { limit: 1 })).toEqual(["new", "middle", "old"])
      expect(yield* titlesFor("old")).toEqual([])
    }),
  )
})
