import type { Topic } from "@app/domain/app-changes"
import type { SqlClient, SqlError } from "@effect/sql"
import { Array, Boolean, Record, type Effect } from "effect"
import { formatNotice } from "../changes/notice.ts"
import { columnFor, isJoined, isReference, type Column } from "./catalog.ts"
import { idsIn, type Columns } from "./columns.ts"
import { writeRecords, type Authorship } from "./write-records.ts"

type Rows = Effect.Effect<ReadonlyArray<object>, SqlError.SqlError>

/** Each returns the rows that it wrote, and none where a key or the version stood in the way. */
interface RecordStatements {
  readonly insert: (
    by: Authorship,
    row: Columns,
    fingerprint: string,
    ignoring: keyof typeof conflictTargets,
  ) => Rows
  readonly insertAll: (by: Authorship, rows: Array.NonEmptyReadonlyArray<Columns>) => Rows
  readonly update: (by: Authorship, version: number, before: Columns, after: Columns) => Rows
  readonly remove: (by: Authorship, version: number, before: Columns) => Rows
}

interface Table {
  readonly name: string
  readonly topic: Topic
  readonly owner?: string
}

const conflictTargets = { everyKey: "", takenId: "(id)" }

export const recordStatements = (
  sql: SqlClient.SqlClient,
  { name, topic, owner = "" }: Table,
  columns: ReadonlyArray<Column>,
  { mayBeHidden }: { readonly mayBeHidden: boolean },
): RecordStatements => {
  const references = columns.filter((it) => isReference(it) || isJoined(it))
  const table = sql(name)
  // As JSON for `json_populate_record`, which gives each value its column's type.
  const toRow = (row: Columns) => Record.mapKeys(row, (field) => columnFor(columns, field))
  const namesOf = (row: Columns) => sql.csv(Record.keys(toRow(row)).map((key) => sql`${sql(key)}`))
  const entryOf = (row: Columns) => ({ id: row.id, owner: row[owner] })
  const snapshotOf = ({ id, ...fields }: Columns) => Record.remove(fields, owner)
  const created = (row: Columns) => ({ ...entryOf(row), after: snapshotOf(row) })
  const referredToBy = (row: Columns) => references.flatMap(({ field }) => idsIn(row, field))
  const namedIn = (row: Columns) => [row.id.toLowerCase(), ...referredToBy(row)]
  // Every member hears the same notice. Without IDs, each page on the topic reads again.
  const noticeOf = (ids: ReadonlyArray<string>) =>
    Boolean.match(mayBeHidden, { onTrue: () => topic, onFalse: () => formatNotice(topic, ids) })

  const inserting = (rows: Array.NonEmptyReadonlyArray<Columns>, fingerprint: string) => {
    const names = namesOf(rows[0])
    return sql`
      insert into ${table} (${names}, fingerprint) select ${names}, ${fingerprint}
      from json_populate_recordset(null::${table}, ${JSON.stringify(rows.map(toRow))})`
  }

  return {
    insert: (by, row, fingerprint, ignoring) =>
      writeRecords(sql, {
        ...by,
        topic,
        steps: sql`written as (
          ${inserting([row], fingerprint)}
          on conflict ${sql.literal(conflictTargets[ignoring])} do nothing returning *
        )`,
        entries: [created(row)],
        notice: noticeOf(namedIn(row)),
      }),

    insertAll: (by, rows) =>
      writeRecords(sql, {
        ...by,
        topic,
        steps: sql`written as (${inserting(rows, "")} on conflict do nothing returning id)`,
        entries: rows.map(created),
        // No page is open on a record that is only now being made.
        notice: noticeOf([...new Set(rows.flatMap(referredToBy))]),
      }),

    update: (by, version, before, after) => {
      const names = namesOf(after)
      return writeRecords(sql, {
        ...by,
        topic,
        steps: sql`written as (
          update ${table} set version = version + 1, updated_at = now(), (${names}) = (
            select ${names} from json_populate_record(null::${table}, ${JSON.stringify(toRow(after))})
          )
          where id = ${before.id} and version = ${version} returning *
        )`,
        entries: [{ ...created(after), before: snapshotOf(before) }],
        notice: noticeOf(Array.union(namedIn(before), namedIn(after))),
      })
    },

    // Who did what, and when, stays. The record's data goes.
    remove: (by, version, before) =>
      writeRecords(sql, {
        ...by,
        topic,
        steps: sql`written as (
          delete from ${table} where id = ${before.id} and version = ${version} returning id
        ), erased as (
          update record_history set before = null, after = null
          where topic = ${topic} and record_id in (select id from written)
        )`,
        entries: [entryOf(before)],
        notice: noticeOf(namedIn(before)),
      }),
  }
}
