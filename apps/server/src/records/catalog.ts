import type { DatabaseError } from "@app/domain/calls/fault-errors"
import type { SqlClient } from "@effect/sql"
import { Effect, Option, Schema, type SchemaAST, String } from "effect"
import { abbreviatedIn, spelledAs } from "../database/record-fields.ts"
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
  record: SchemaAST.AST,
): Effect.Effect<Array<Column>, DatabaseError> =>
  sql`
    select attname as name, atttypid::regtype::text as type, (
      select json_build_object('constraint', conname, 'parent', relname)
      from pg_constraint join pg_class on pg_class.oid = confrelid
      where contype = 'f' and (
        conrelid = attrelid and conkey = array[attnum]
        -- An array has its key on the second column of its join table.
        or conrelid = to_regclass(quote_ident(${table} || '__' || attname)) and conkey = '{2}'
      ) limit 1
    ) as foreign_key
    from pg_attribute
    where attrelid = quote_ident(${table})::regclass and attnum > 0 and not attisdropped
    order by attnum
  `.pipe(
    allRows(ColumnRow),
    Effect.map((rows) => {
      const spelled = spelledAs(abbreviatedIn(record))
      return rows.map((row) => ({ ...row, field: spelled(String.snakeToCamel(row.name)) }))
    }),
  )

export const columnFor = (columns: ReadonlyArray<Column>, field: string): string =>
  columns.find((column) => column.field === field)?.name ?? String.camelToSnake(field)

/** Whether a column holds the ID of another record. */
export const isReference = ({ name, type }: Column): boolean => type === "uuid" && name !== "id"

/** Whether a column holds the IDs of several, and has a join table. */
export const isJoined = ({ type, foreignKey }: Column): boolean =>
  type === "uuid[]" && Option.isSome(foreignKey)
