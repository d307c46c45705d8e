import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { clean } from "@app/domain/values/clean"
import { SqlClient, type Statement } from "@effect/sql"
import { Array, Effect, Either, Option, Record, Schema, String } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { mayReadTopic } from "../../auth/readable-topics.ts"
import { allRows, firstRow } from "../../database/rows.ts"
import type { Listed } from "../../records/record-list.ts"
import { everyMember, RecordTables, visibleRows, type TableRule } from "../../records/visibility.ts"

/** Gives the ID of the record that a text names, or says why there is none. */
export type Find = (text: string) => Either.Either<string, string>

export const isId: (text: string) => boolean = Schema.is(Schema.UUID)

const Named = Schema.Struct({ name: Schema.String })

const Found = Schema.Struct({ text: Schema.String, ids: Schema.Array(Schema.String) })

const verdictOn = (text: string, [id, ...others]: ReadonlyArray<string> = []) =>
  Either.fromNullable(id, () => `Nothing was found for "${text}".`).pipe(
    Either.filterOrLeft(
      () => others.length === 0,
      () => `Several are called "${text}". Give the ID of one.`,
    ),
  )

/** Finds a table's records by their IDs or titles, among those that an actor may see. */
export const parentsIn = Effect.fnUntraced(function* (name: string) {
  const sql = yield* SqlClient.SqlClient
  const listed = (yield* RecordTables).find((it) => it.name === name)
  const table: TableRule & Listed = listed ?? { name, topic: "staff", visibleTo: everyMember }
  // A feature of an earlier release lists no table, and is named as its table is.
  const topic = listed?.topic ?? String.snakeToCamel(name)
  // A list is in the order of its titles. One that declares no order has them in its first such column.
  const titleColumn = yield* sql`
    select attname as name from pg_attribute join pg_collation on pg_collation.oid = attcollation
    where attrelid = quote_ident(${name})::regclass and collname = 'und-x-icu' and attgenerated = ''
      and replace(attname, '_', '') ilike ${table.listing?.sortedBy ?? "%"}
    order by attnum limit 1
  `.pipe(firstRow(Named))
  const title = Option.match(titleColumn, {
    onSome: (column) => sql`${sql(column.name)}`,
    onNone: () => sql`null::text`,
  })

  // Letter case doesn't count. All spellings sort between these two, so the title's index serves.
  const byTitle = sql`${title} between lower(_given.text) and upper(_given.text) and lower(${title}) = lower(_given.text)`
  const byName: Record<string, Statement.Fragment> = {
    staff: sql`lower(_given.text) in (lower(email) collate "und-x-icu", lower(name) collate "und-x-icu")`,
  }

  const matching = (actor: Actor, texts: ReadonlyArray<string>, condition: Statement.Fragment) =>
    Array.match(texts, {
      onEmpty: () => Effect.succeed([]),
      onNonEmpty: () =>
        sql`
          select _given.text, array(
            select id::text from ${visibleRows(sql, table, actor)} where ${condition} limit 2
          ) as ids
          from (select unnest(${texts}::text[]) collate "und-x-icu") as _given (text)
        `.pipe(allRows(Found)),
    })

  const findAll = Effect.fnUntraced(function* (
    actor: Actor,
    texts: Iterable<string>,
  ): Effect.fn.Return<Find, DatabaseError> {
    const keyOf = (text: string) =>
      clean(text)
        .replace(/[\p{Cc}\p{Cs}]/gu, "")
        .slice(0, 300)
    const [names, ids] = Array.partition(new Set(Array.fromIterable(texts).map(keyOf)), isId)
    const found = [
      ...(yield* matching(actor, ids, sql`id = _given.text::uuid`)),
      ...(yield* matching(
        actor,
        names.filter(() => mayReadTopic(actor.details.role, topic)),
        Option.getOrElse(Record.get(byName, name), () => byTitle),
      )),
    ]
    const idsOf = new Map(found.map(({ text, ids }) => [text, ids]))
    return (text) => verdictOn(keyOf(text), idsOf.get(keyOf(text)))
  })

  /** The titles of those of these records that exist. */
  const titlesOf = (actor: Actor, ids: ReadonlyArray<string>) =>
    sql`
      select id, coalesce(${title}, '') as title from ${visibleRows(sql, table, actor)}
      where id = any(${ids}::uuid[])
    `.pipe(allRows(Schema.Struct({ id: Schema.String, title: Schema.String })))

  return { findAll, titlesOf, titleColumn: Option.map(titleColumn, (column) => column.name) }
})
