import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { SqlClient, type Statement } from "@effect/sql"
import { Array, Effect, Option, Record, Schema } from "effect"
import type { Actor } from "../auth/actor.ts"
import { allRows } from "../database/rows.ts"
import { type Column, isJoined } from "./catalog.ts"
import { type Columns, idsIn } from "./columns.ts"
import { isRestricted, RecordTables, visibleRows } from "./visibility.ts"

/** A rule on references that a foreign key can't hold. It is refused as that key would be. */
interface Check {
  /** The entries of the table's `violations` that can report it, the most fitting first. */
  readonly violations: ReadonlyArray<string>
  readonly field: string
  /** A condition on `link.record_id` and `link.parent_id`. */
  readonly isBroken: (actor: Actor) => Statement.Fragment
}

interface Write {
  /** The references that it had already may stay. */
  readonly before?: Columns
  readonly after: Columns
}

const Broken = Schema.Struct({ recordId: Schema.String })

const newLinks =
  (field: string) =>
  ({ before, after }: Write) =>
    Array.difference(idsIn(after, field), idsIn(before, field)).map((parent) => ({
      record_id: after.id,
      parent_id: parent,
    }))

/**
 * A parent must be visible to the actor, a member must be active, a file must be the actor's own
 * upload or the record's already, and no record is its own ancestor.
 */
export const referencesOf = Effect.fnUntraced(function* (
  table: string,
  columns: ReadonlyArray<Column>,
) {
  const sql = yield* SqlClient.SqlClient
  const restricted = (yield* RecordTables).filter(isRestricted)
  const keys = Array.filterMap(columns, (column) =>
    Option.map(column.foreignKey, (key) => ({ ...column, ...key })),
  )
  const keysTo = (name: string) => keys.filter(({ parent }) => parent === name)

  const hiddenParents = restricted.flatMap((parent) =>
    keysTo(parent.name).map(({ field, constraint }): Check => ({
      violations: [constraint],
      field,
      isBroken: (actor) =>
        sql`not exists (select from ${visibleRows(sql, parent, actor)} where id = link.parent_id)`,
    })),
  )

  const inactiveMembers = keysTo("staff").map(({ field, constraint }): Check => ({
    violations: [constraint],
    field,
    isBroken: () => sql`not exists (select from staff where id = link.parent_id and active)`,
  }))

  const foreignFiles = keysTo("_files").map(({ field, constraint }): Check => ({
    violations: [constraint],
    field,
    isBroken: (actor) => sql`not exists (
      select from _files where id = link.parent_id and size is not null and (
        record_id is null and uploaded_by = ${actor.id}
        or record_table = ${table} and record_id = link.record_id
      )
    )`,
  }))

  // Several references, such as to related records, make no tree, and may lead back.
  const circles = keysTo(table)
    .filter((key) => !isJoined(key))
    .map(({ name, field, constraint }): Check => ({
      violations: [`${constraint}_circle`, constraint],
      field,
      isBroken: () => sql`exists (
      with recursive ancestors (id) as (
        select link.parent_id
        union select child.${sql(name)} from ${sql(table)} as child join ancestors using (id)
      )
      select from ancestors where id = link.record_id
    )`,
    }))

  const checks = [...hiddenParents, ...inactiveMembers, ...foreignFiles, ...circles]

  const recordsBreaking = (check: Check, actor: Actor, writes: ReadonlyArray<Write>) =>
    Array.match(writes.flatMap(newLinks(check.field)), {
      onEmpty: () => Effect.succeed([]),
      onNonEmpty: (links) =>
        sql`
          select record_id
          from json_to_recordset(${JSON.stringify(links)}) as link (record_id uuid, parent_id uuid)
          where ${check.isBroken(actor)}
        `.pipe(allRows(Broken)),
    })

  /** The error for the first rule that a write breaks. */
  const refusalOf = <E>(
    actor: Actor,
    write: Write,
    errors: Record<string, () => E>,
  ): Effect.Effect<Option.Option<E>, DatabaseError> =>
    Effect.findFirst(checks, (check) =>
      Effect.map(recordsBreaking(check, actor, [write]), (broken) => broken.length > 0),
    ).pipe(
      Effect.flatMap(
        // A key with no error is a bug in the table, as it is when Postgres finds it.
        Effect.transposeMapOption(({ violations }) =>
          Effect.orDie(Array.findFirst(violations, (name) => Record.get(errors, name))),
        ),
      ),
      Effect.map(Option.map((makeError) => makeError())),
    )

  /** The new rows that break no rule. */
  const allowedAmong = Effect.fnUntraced(function* (actor: Actor, rows: ReadonlyArray<Columns>) {
    const writes = rows.map((after) => ({ after }))
    const broken = yield* Effect.forEach(checks, (check) => recordsBreaking(check, actor, writes))
    const refused = new Set(broken.flat().map(({ recordId }) => recordId))
    return rows.filter(({ id }) => !refused.has(id.toLowerCase()))
  })

  /** Whether a record gets another parent in its own table. Two such writes could close a circle. */
  const isRearranged = (before: Columns, after: Columns) =>
    circles.some(({ field }) => before[field] !== after[field])

  /** Whether a row's ID, or one that it refers to, may be hidden from some member. */
  const mayBeHidden = restricted.some(({ name }) => name === table || keysTo(name).length > 0)

  return { refusalOf, allowedAmong, isRearranged, mayBeHidden }
})
