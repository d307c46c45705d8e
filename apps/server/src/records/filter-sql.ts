import type { Condition } from "@app/domain/search/listing"
import type { SqlClient, Statement } from "@effect/sql"
import { Array, Boolean, Predicate } from "effect"

type Fragment = Statement.Fragment

/** What a filter or a sort reads, and its type in Postgres. */
export interface Field {
  readonly value: Fragment
  readonly type: string
}

const hasAnyOf = (
  sql: SqlClient.SqlClient,
  { value, type }: Field,
  wanted: Condition["in"] = [],
) => {
  const values = wanted.filter(Predicate.isNotNull)
  const { isOneOf, isAbsent } = Boolean.match(type.endsWith("[]"), {
    onTrue: () => ({
      isOneOf: () => sql`${value} && ${values}`,
      isAbsent: sql`coalesce(cardinality(${value}), 0) = 0`,
    }),
    onFalse: () => ({
      isOneOf: () => sql`${value} in ${sql.in(values)}`,
      isAbsent: sql`${value} is null`,
    }),
  })
  // Only what is asked for is written, so that one value can be read from an index in order.
  return sql.join(
    " or ",
    true,
    "false",
  )([
    ...Array.match(values, { onEmpty: () => [], onNonEmpty: () => [isOneOf()] }),
    ...wanted.filter(Predicate.isNull).map(() => isAbsent),
  ])
}

// Callers see a moment to the millisecond, and Postgres keeps it to the microsecond.
const isAtMost = (sql: SqlClient.SqlClient, { value, type }: Field, end: Condition["to"]) =>
  Boolean.match(type === "timestamp with time zone", {
    onTrue: () => sql`${value} < ${end}::timestamptz + interval '1 millisecond'`,
    onFalse: () => sql`${value} <= ${end}`,
  })

/** What a row must meet for one field of a filter. */
export const conditionSql = (
  sql: SqlClient.SqlClient,
  field: Field,
  condition: Condition,
): Array<Fragment> => [
  ...Array.fromNullable(condition.in).map((wanted) => hasAnyOf(sql, field, wanted)),
  ...Array.fromNullable(condition.from).map((start) => sql`${field.value} >= ${start}`),
  ...Array.fromNullable(condition.to).map((end) => isAtMost(sql, field, end)),
]
