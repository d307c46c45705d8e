import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { flatRow } from "../database/rows.ts"
import { columnsIn } from "./catalog.ts"
import type { Stored } from "./columns.ts"
import { recordChanges } from "./record-changes.ts"
import { recordCreates } from "./record-creates.ts"
import { recordList } from "./record-list.ts"
import { recordReads } from "./record-reads.ts"
import type { RecordTable } from "./record-table.ts"
import { isRestricted, RecordTables } from "./visibility.ts"

/**
 * Reads and writes one table's records, for a repository. A read finds only what its actor may see.
 * A write is versioned, recorded in the history and announced to open pages.
 */
export const recordStore = Effect.fnUntraced(function* <
  A extends Stored,
  I extends Stored,
  Missing,
  Taken,
  Stale,
  Refused = never,
>(table: RecordTable<A, I, Missing, Taken, Stale, Refused>) {
  const sql = yield* SqlClient.SqlClient
  const columns = yield* columnsIn(sql, table.name, table.Entity.ast)
  yield* Effect.filterOrDieMessage(
    RecordTables,
    (tables) => !isRestricted(table) || tables.includes(table),
    `List ${table.name} in its feature's \`tables\`, or its history is open to every member.`,
  )
  return {
    ...(yield* recordReads(table)),
    ...(yield* recordList(table, { Row: flatRow(table.Entity) })),
    ...(yield* recordCreates(table, columns)),
    ...(yield* recordChanges(table, columns)),
  }
})
