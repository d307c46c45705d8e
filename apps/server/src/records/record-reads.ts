import { SqlClient } from "@effect/sql"
import { Boolean, Effect } from "effect"
import type { Actor } from "../auth/actor.ts"
import { batched } from "../database/batched.ts"
import { orFail } from "../database/lookups.ts"
import { firstRow, flatRow } from "../database/rows.ts"
import type { Stored } from "./columns.ts"
import type { RecordTable } from "./record-table.ts"
import { isRestricted, visibleRows } from "./visibility.ts"

/** Reads one record. One that the actor may not see is not found. */
export const recordReads = Effect.fnUntraced(function* <
  A extends Stored,
  I extends Stored,
  Missing,
  Stale,
>(table: RecordTable<A, I, Missing, unknown, Stale, unknown>) {
  const sql = yield* SqlClient.SqlClient
  const Row = flatRow(table.Entity)
  const selectShared = batched(
    (ids) => sql`select id as batch_key, * from ${sql(table.name)} where id = any(${ids})`,
  )
  const selectVisible = (actor: Actor, id: A["id"]) =>
    sql`select * from ${visibleRows(sql, table, actor)} where id = ${id}`

  const get = (actor: Actor, id: A["id"]) =>
    Boolean.match(isRestricted(table), {
      onTrue: () => firstRow(selectVisible(actor, id), Row),
      onFalse: () => firstRow(selectShared(id.toLowerCase()), Row),
    }).pipe(orFail(() => table.notFound(id)))

  /** The record, if it is still at the version that the caller saw. */
  const getAt = (actor: Actor, { id, version }: Pick<A, "id" | "version">) =>
    Effect.filterOrFail(get(actor, id), (current) => current.version === version, table.conflict)

  /** Keeps others from changing the record until this transaction ends. */
  const lock = (actor: Actor, id: A["id"]) =>
    firstRow(sql`${selectVisible(actor, id)} for update`, Row).pipe(
      orFail(() => table.notFound(id)),
    )

  return { get, getAt, lock }
})
