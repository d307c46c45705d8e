import type { SqlClient } from "@effect/sql"
import { camelCase } from "change-case"
import { Array, Effect } from "effect"
import { insist } from "../command.ts"
import { sources } from "../feature-folders.ts"
import { migrationNumbersIn } from "../scaffold/migration-numbers.ts"

/** What `pnpm scaffold --undo` leaves in a database. */
interface Leftover {
  readonly table: string
  readonly migrations: ReadonlyArray<number>
}

/** Refuses a migration that the code still has, so that no table in use is dropped. */
export const parseLeftover = Effect.fnUntraced(function* (
  root: string,
  args: ReadonlyArray<string>,
) {
  const [table = "", ...numbers] = args
  const migrations = numbers.map(Number)
  yield* insist<string>(
    (words) => /^[a-z_]+( \d+)+$/.test(words),
    () => "Usage: pnpm drop-table <table> <migration> ..., as `pnpm scaffold --undo` prints it.",
  )(args.join(" "))
  yield* insist<Array<number>>(
    Array.isEmptyArray,
    ([number = 0]) => `The code still has the migration ${number}, so its table is in use.`,
  )(Array.intersection(migrations, yield* migrationNumbersIn(root, sources.server)))
  return { table, migrations } satisfies Leftover
})

/** Does nothing, and answers `false`, unless one of these migrations made the table. */
export const dropTable = Effect.fnUntraced(function* (
  sql: SqlClient.SqlClient,
  { table, migrations }: Leftover,
) {
  const listed = sql.in("migration_id", migrations)
  const made = yield* sql`select from effect_sql_migrations where ${listed} and name = ${table}`
  const joinTables = yield* sql<{ readonly name: string }>`
    select tablename as name from pg_tables
    where schemaname = current_schema and starts_with(tablename, ${`${table}__`})`
  yield* Effect.all([
    ...joinTables.map(({ name }) => sql`drop table ${sql(name)}`),
    sql`drop table if exists ${sql(table)}`,
    sql`delete from _files where record_table = ${table}`,
    sql`delete from record_history where topic = ${camelCase(table)}`,
    sql`delete from effect_sql_migrations where ${listed}`,
  ]).pipe(
    sql.withTransaction,
    Effect.when(() => made.length > 0),
  )
  return made.length > 0
})
