import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows } from "../database/rows.ts"

/** For demo records that refer to those of an earlier feature: gives an ID for each index. */
export const idsOf = Effect.fnUntraced(function* (table: string) {
  const sql = yield* SqlClient.SqlClient
  const rows = yield* sql`select id from ${sql(table)} order by id limit 100`.pipe(
    allRows(Schema.Struct({ id: Schema.String })),
  )
  return (index: number) => rows[index % rows.length]?.id ?? `There are no ${table} to refer to.`
})
