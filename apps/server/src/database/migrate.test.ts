import { SqlClient } from "@effect/sql"
import { expect, it } from "@effect/vitest"
import { Effect, Layer, Redacted } from "effect"
import { explain } from "../start-up/explain.ts"
import { connectTo } from "../testing/observe.ts"
import { DatabaseUrl } from "./database-url.ts"
import { migrate } from "./migrate.ts"
import { sql, type Migrations } from "./migrations/migration.ts"
import { migrations } from "./migrations/migrations.ts"
import { DatabaseUrlTest } from "./testing/database-url-test.ts"

const shelves = { "0007_shelves": sql`create table shelves (id integer)` }
const boxes = { "20270101000000_boxes": sql`create table boxes (id integer)` }

const onNewDatabase = Effect.provide(Layer.fresh(DatabaseUrlTest))

const run = Effect.fnUntraced(function* (statement: string) {
  const client = yield* connectTo({ DATABASE_URL: Redacted.value(yield* DatabaseUrl) })
  return yield* client.unsafe<Record<string, unknown>>(statement)
}, Effect.scoped)

const tables = Effect.map(
  run("select tablename from pg_tables where tablename in ('boxes', 'shelves') order by 1"),
  (rows) => rows.map(({ tablename }) => tablename),
)

const refusalOf = (given: Migrations) => Effect.map(Effect.flip(migrate(given)), explain)

it.live("the base's migrations need no feature's", () =>
  Effect.gen(function* () {
    yield* migrate(migrations)
    expect(yield* run("select from record_history")).toEqual([])
  }).pipe(onNewDatabase),
)

it.live("one that the database lacks is applied, though a later one has run", () =>
  Effect.gen(function* () {
    yield* migrate(boxes)
    yield* migrate({ ...shelves, ...boxes })
    expect(yield* tables).toEqual(["boxes", "shelves"])
  }).pipe(onNewDatabase),
)

it.live("they run in the order of their numbers, as code or as SQL, all or none", () =>
  Effect.gen(function* () {
    const inCode = Effect.flatMap(SqlClient.SqlClient, (it) => Effect.asVoid(it`table shelves`))
    expect(yield* refusalOf({ ...shelves, "0008_typo": sql`drop table shelfs` })).toContain(
      "shelfs",
    )
    expect(yield* tables).toEqual([])

    yield* Effect.repeatN(migrate({ "10_read": inCode, ...shelves }), 1)
    expect(yield* tables).toEqual(["shelves"])
  }).pipe(onNewDatabase),
)

it.live.each([
  [boxes, "holds the migration 0007_shelves, which this build doesn't know"],
  [{ "0007_racks": sql`select` }, "holds the migration 0007_shelves"],
  [{ "0007_shelves": sql`select` }, "the migration 0007_shelves has changed since it ran"],
  [{ ...shelves, "7_racks": sql`select` }, "0007_shelves shares its number"],
  [{ ...shelves, racks: sql`select` }, "the migration racks needs a name such as"],
] as const)("a build that doesn't match the ledger is stopped by name (%#)", ([given, reason]) =>
  Effect.gen(function* () {
    yield* migrate(shelves)
    expect(yield* refusalOf(given)).toContain(reason)
    expect(yield* tables).toEqual(["shelves"])
  }).pipe(onNewDatabase),
)

it.live("a ledger with no checksums opens, and gets them", () =>
  Effect.gen(function* () {
    yield* migrate(shelves)
    yield* run("alter table effect_sql_migrations drop checksum, alter migration_id type integer")
    yield* migrate({ ...shelves, ...boxes })
    expect(yield* refusalOf({ ...boxes, "0007_shelves": sql`select` })).toContain("has changed")
  }).pipe(onNewDatabase),
)
