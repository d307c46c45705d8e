import type { SqlClient } from "@effect/sql"
import { Duration, Effect } from "effect"
import { median, rounded } from "../support/figures.ts"
import { compareViews, type Views } from "./lists.ts"
import { buildScaffolded } from "./scaffolded.ts"
import { withoutIndexes } from "./seed.ts"
import { makeStage } from "./stage.ts"

const task =
  "task title:text dueOn:date:optional cost:money size:choice=Small,Medium,Large flags:choices=Red,Green,Blue done:boolean"

const views: Views = {
  operation: "task.list",
  sorts: ["title", "dueOn", "cost", "size", "createdAt", "updatedAt"],
  filters: {
    "a common size": { size: { in: ["Small"] } },
    "a rare size": { size: { in: ["Large"] } },
    "two sizes": { size: { in: ["Medium", "Large"] } },
    "a common flag": { flags: { in: ["Red"] } },
    "a rare flag": { flags: { in: ["Blue"] } },
    "not done": { done: { in: [false] } },
    "due on a day": { dueOn: { from: "2026-03-09", to: "2026-03-09" } },
    "due in a week": { dueOn: { from: "2026-03-09", to: "2026-03-15" } },
    "due in a year": { dueOn: { from: "2026-01-01", to: "2026-12-31" } },
    "costs 900 or more": { cost: { from: "900" } },
    "created since a day": { createdAt: { from: "2026-12-01T00:00:00Z" } },
  },
}

/** Tasks over ten years, of which one in a thousand is large or blue, and one in twenty not done. */
const insertTasks = (sql: SqlClient.SqlClient, from: number, to: number) => sql`
  insert into tasks (id, title, due_on, cost, size, flags, done, fingerprint, created_at, updated_at)
  select md5(n::text)::uuid, 'Task ' || left(md5('title' || n), 8),
    case when n % 7 > 0 then date '2017-01-01' + abs(hashint4(n)) % 3650 end, abs(hashint4(-n)) % 100000 / 100.0,
    case when n % 1000 = 0 then 'Large' when n % 3 = 0 then 'Medium' else 'Small' end,
    case when n % 1000 = 1 then '{Blue}' when n % 2 = 0 then '{Red,Green}' else '{}' end::text[],
    n % 20 > 0, '', at, at
  from generate_series(${from}::integer, ${to}::integer) as n,
    lateral (select timestamptz '2017-01-01' + n % 1000000 * interval '315 seconds') as moment (at)`

const batch = 2000

/** Postgres's own time for a row, with the listing's indexes and then without them. */
const indexCost = Effect.fnUntraced(function* (sql: SqlClient.SqlClient, rows: number) {
  const timeBatches = (first: number) =>
    Effect.forEach([0, 1, 2, 3, 4], (round) =>
      Effect.timed(insertTasks(sql, first + round * batch + 1, first + (round + 1) * batch)),
    ).pipe(Effect.map((runs) => median(runs.map(([took]) => Duration.toMillis(took))) / batch))

  const indexed = yield* timeBatches(rows)
  const listing = yield* sql<{ name: string }>`
    select indexname as name from pg_indexes
    where tablename = 'tasks' and indexdef !~ 'search_|pkey|sorted_tasks'`
  yield* Effect.forEach(listing, ({ name }) => sql`drop index ${sql(name)}`)
  const plain = yield* timeBatches(rows + 5 * batch)
  return {
    indexes: listing.length,
    "µs a row, without": rounded(1000 * plain),
    "µs a row, with": rounded(1000 * indexed),
    ratio: rounded(indexed / plain),
  }
})

export const scaffoldedLists = Effect.fnUntraced(function* (rows: number) {
  const stage = yield* makeStage(0, yield* buildScaffolded(task))
  const { sql } = stage
  yield* sql.withTransaction(withoutIndexes(sql, "tasks", insertTasks(sql, 1, rows)))
  yield* sql`vacuum analyze tasks`
  return {
    "Lists: a scaffolded feature's view / its first page": yield* compareViews(stage, views),
    "Lists: what its indexes cost an insert": { tasks: yield* indexCost(sql, rows) },
  }
})
