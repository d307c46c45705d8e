import type { Topic } from "@app/domain/app-changes"
import type { StaffId } from "@app/domain/staff/staff"
import type { SqlClient, SqlError } from "@effect/sql"
import { Array, Predicate, Record, String, type Effect } from "effect"
import { toRow, type Columns } from "./columns.ts"
import { writeRecords } from "./write-records.ts"

/** Who makes a change, and what the history calls it. */
interface Deed {
  readonly author: StaffId
  readonly action: string
}

type Rows = Effect.Effect<ReadonlyArray<object>, SqlError.SqlError>

/** Each returns the rows that it wrote, and none where a key or the version stood in the way. */
interface RecordStatements {
  readonly insert: (deed: Deed, row: Columns, fingerprint: string, yieldTo: "anyKey" | "id") => Rows
  readonly insertAll: (deed: Deed, rows: Array.NonEmptyReadonlyArray<Columns>) => Rows
  readonly update: (deed: Deed, version: number, before: Columns, after: Columns) => Rows
  readonly remove: (deed: Deed, version: number, before: Columns) => Rows
}

interface Table {
  readonly name: string
  readonly topic: Topic
  readonly owner?: string
  /** The fields that hold the ID of another record. */
  readonly references: ReadonlyArray<string>
}

const conflictTargets = { anyKey: "", id: "(id)" }

export const recordStatements = (
  sql: SqlClient.SqlClient,
  { name, topic, owner = "", references }: Table,
): RecordStatements => {
  const table = sql(name)
  const namesOf = (row: Columns) => sql.csv(Record.keys(row).map((key) => sql`${sql(key)}`))
  const entryOf = (row: Columns) => ({ id: row.id, owner: row[owner] })
  const snapshotOf = ({ id, ...fields }: Columns) => Record.remove(fields, owner)
  const created = (row: Columns) => ({ ...entryOf(row), after: snapshotOf(row) })
  const referredToBy = (row: Columns) =>
    references
      .map((field) => row[field])
      .filter(Predicate.isString)
      .map(String.toLowerCase)
  const idsIn = (row: Columns) => [row.id.toLowerCase(), ...referredToBy(row)]

  const inserting = (rows: Array.NonEmptyReadonlyArray<Columns>, fingerprint: string) => {
    const names = namesOf(rows[0])
    return sql`
      insert into ${table} (${names}, fingerprint) select ${names}, ${fingerprint}
      from json_populate_recordset(null::${table}, ${JSON.stringify(rows.map(toRow))})`
  }

  return {
    insert: (deed, row, fingerprint, yieldTo) =>
      writeRecords(sql, {
        ...deed,
        topic,
        steps: sql`written as (
          ${inserting([row], fingerprint)}
          on conflict ${sql.literal(conflictTargets[yieldTo])} do nothing returning *
        )`,
        entries: [created(row)],
        announced: idsIn(row),
      }),

    insertAll: (deed, rows) =>
      writeRecords(sql, {
        ...deed,
        topic,
        steps: sql`written as (${inserting(rows, "")} on conflict do nothing returning id)`,
        entries: rows.map(created),
        // No page is open on a record that is only now being made.
        announced: [...new Set(rows.flatMap(referredToBy))],
      }),

    update: (deed, version, before, after) => {
      const names = namesOf(after)
      return writeRecords(sql, {
        ...deed,
        topic,
        steps: sql`written as (
          update ${table} set version = version + 1, updated_at = now(), (${names}) = (
            select ${names} from json_populate_record(null::${table}, ${JSON.stringify(toRow(after))})
          )
          where id = ${before.id} and version = ${version} returning *
        )`,
        entries: [{ ...created(after), before: snapshotOf(before) }],
        announced: Array.union(idsIn(before), idsIn(after)),
      })
    },

    // Who did what, and when, stays. The record's data goes.
    remove: (deed, version, before) =>
      writeRecords(sql, {
        ...deed,
        topic,
        steps: sql`written as (
          delete from ${table} where id = ${before.id} and version = ${version} returning id
        ), erased as (
          update record_history set before = null, after = null
          where topic = ${topic} and record_id in (select id from written)
        )`,
        entries: [entryOf(before)],
        announced: idsIn(before),
      }),
  }
}
