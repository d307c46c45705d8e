import type { Sort } from "@app/domain/search/listing"
import type { Cursor } from "@app/domain/search/search"
import type { SqlClient, Statement } from "@effect/sql"
import { Array, Option, Predicate, SchemaAST } from "effect"
import { fieldsOf } from "../database/record-fields.ts"

type Fragment = Statement.Fragment

// An optional choice is a union of a union and null.
const membersOf = (ast: SchemaAST.AST): Array<SchemaAST.AST> =>
  [ast].filter(SchemaAST.isUnion).flatMap(({ types }) => [...types, ...types.flatMap(membersOf)])

/** The options of a choice or a state, in the order of their schema. Other fields have none. */
export const optionsOf = (record: SchemaAST.AST, field: string): Array<string> =>
  fieldsOf(record)
    .filter(({ name }) => name === field)
    .flatMap(({ type }) => membersOf(type))
    .filter(SchemaAST.isLiteral)
    .map(({ literal }) => literal)
    .filter(Predicate.isString)

interface SortedPage {
  readonly table: string
  readonly columns: Fragment
  readonly where: ReadonlyArray<Fragment>
  /** What is sorted by. */
  readonly key: Fragment
  readonly direction: Sort["direction"]
  readonly cursor: Option.Option<Cursor>
  readonly limit: number
}

const comparisons = { asc: ">", desc: "<" }

/**
 * Absent values come last in both directions, which no single scan of an index gives. So the rows
 * with a value and those without are each read in order, from one index on the key and the ID.
 */
export const sortedSql = (
  sql: SqlClient.SqlClient,
  { table, columns, where, key, cursor, limit, ...page }: SortedPage,
): Statement.Statement<{ readonly sortedBy: string | null }> => {
  const direction = sql.literal(page.direction)
  const after = sql.literal(comparisons[page.direction])

  const hasValue = sql`${key} is not null`
  const hasNone = sql`${key} is null`
  const stretches = Option.match(cursor, {
    onNone: () => [hasValue, hasNone],
    onSome: ({ id, sort }) =>
      Option.match(Option.fromNullable(sort?.value), {
        onSome: (value) => [sql`(${key}, id) ${after} (${value}, ${id})`, hasNone],
        onNone: () => [sql`${hasNone} and id ${after} ${id}`],
      }),
  })

  const rowsOf = (stretch: Fragment) => sql`(
    select *, ${key} as "sort key" from ${sql(table)} where ${sql.and(Array.append(where, stretch))}
    order by ${key} ${direction}, id ${direction} limit ${limit}
  )`
  return sql`
    select ${columns}, "sort key"::text as sorted_by
    from (${sql.join(" union all ", false)(stretches.map(rowsOf))}) as ${sql(table)}
    order by "sort key" ${direction} nulls last, id ${direction} limit ${limit}
  `
}
