import type { Topic } from "@app/domain/app-changes"
import type { Staff } from "@app/domain/staff/staff"
import type { SqlClient, Statement } from "@effect/sql"
import { Boolean, Context } from "effect"
import { isSystem } from "../auth/actor.ts"

/** Who may see a record, as a condition on its row. For everyone else it doesn't exist. */
export type VisibleTo = (sql: SqlClient.SqlClient, member: Staff) => Statement.Fragment

export const everyMember: VisibleTo = (sql) => sql`true`

export interface TableRule {
  readonly name: string
  readonly topic: Topic
  readonly visibleTo: VisibleTo
}

/** The `tables` of every feature, for what reaches across them: references, history and notices. */
export class RecordTables extends Context.Tag("RecordTables")<
  RecordTables,
  ReadonlyArray<TableRule>
>() {}

export const isRestricted = ({ visibleTo }: TableRule): boolean => visibleTo !== everyMember

/** The conditions that a row must meet for this actor to see it. */
export const visibility = (
  sql: SqlClient.SqlClient,
  table: TableRule,
  actor: Staff,
): Array<Statement.Fragment> =>
  Boolean.match(isRestricted(table) && !isSystem(actor), {
    onTrue: () => [sql`(${table.visibleTo(sql, actor)})`],
    onFalse: () => [],
  })

/** Stands for a table in a hand-written query: `select ... from ${visibleRows(sql, table, actor)}`. */
export const visibleRows = (
  sql: SqlClient.SqlClient,
  table: TableRule,
  actor: Staff,
): Statement.Fragment =>
  sql`(
    select * from ${sql(table.name)} where ${sql.and(visibility(sql, table, actor))}
  ) as ${sql(table.name)}`

/** For a record that lives within another, which this column names: whoever sees that sees it. */
export const withParent = (parent: TableRule, column: string): VisibleTo =>
  Boolean.match(isRestricted(parent), {
    onTrue: (): VisibleTo => (sql, member) =>
      sql`${sql(column)} in (select id from ${visibleRows(sql, parent, member)})`,
    onFalse: () => everyMember,
  })
