import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { SqlClient } from "@effect/sql"
import { Effect, Schema, String } from "effect"
import { allRows } from "../database/rows.ts"

const ColumnRow = Schema.Struct({
  name: Schema.String,
  type: Schema.String,
  foreignKey: Schema.OptionFromNullOr(
    Schema.Struct({ constraint: Schema.String, parent: Schema.String }),
  ),
})

export type Column = typeof ColumnRow.Type & { readonly field: string }

/** Asks Postgres for a table's columns, so that no feature has to repeat its migration. */
export const columnsIn = (
  sql: SqlClient.SqlClient,
  table: string,
): Effect.Effect<Array<Column>, DatabaseError> =>
  sql`
    select attname as name, atttypid::regtype::text as type, (
      select json_build_object('constraint', conname, 'parent', relname)
      from pg_constraint join pg_class on pg_class.oid = confrelid
      where conrelid = attrelid and contype = 'f' and conkey = array[attnum] limit 1
    ) as foreign_key
    from pg_attribute
    where attrelid = quote_ident(${table})::regclass and attnum > 0 and not attisdropped
    order by attnum
  `.pipe(
    allRows(ColumnRow),
    Effect.map((rows) => rows.map((row) => ({ ...row, field: String.snakeToCamel(row.name) }))),
  )

/** Whether a column holds the ID of another record. */
export const isReference = ({ name, type }: Column): boolean => type === "uuid" && name !== "id"
