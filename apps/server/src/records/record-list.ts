import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import type { Condition, ListQuery, Sort } from "@app/domain/search/listing"
import { maxCount, type Count, type Cursor } from "@app/domain/search/search"
import { SqlClient, type Statement } from "@effect/sql"
import { Array, Effect, Option, Record, Schema, type SchemaAST } from "effect"
import type { Actor } from "../auth/actor.ts"
import { toPage } from "../database/page.ts"
import { allRows, execute, onlyRow } from "../database/rows.ts"
import { listSql, matchesSql, similarSql } from "../search/search-sql.ts"
import { columnFor, columnsIn, isJoined, isReference } from "./catalog.ts"
import { conditionSql } from "./filter-sql.ts"
import { optionsOf, sortedSql } from "./sort-sql.ts"
import { visibility, type TableRule } from "./visibility.ts"

type Fragment = Statement.Fragment

export interface Listed {
  /** The domain's `listing`. A table that has none is never listed. */
  readonly listing?: {
    readonly Listed: { readonly ast: SchemaAST.AST }
    readonly sortedBy: string
  }
}

export interface PageRequest extends ListQuery {
  readonly sort?: Sort | undefined
  readonly cursor: Option.Option<Cursor>
  readonly limit: number
}

interface Projection<A, I> {
  readonly Row: Schema.Schema<A, I>
  /** What to select. All columns, unless given. */
  readonly columns?: string
  /** The SQL for each field to sort or filter by that isn't a column. */
  readonly expressions?: Readonly<Record<string, string>>
  /** For a filter that needs SQL of its own. */
  readonly conditions?: Readonly<Record<string, (condition: Condition) => Fragment>>
}

const Counted = Schema.Struct({ count: Schema.Number })

// Postgres gives a code of class 22 for text that is no value of its column's type.
const isBadValue = Schema.is(
  Schema.Struct({ cause: Schema.Struct({ code: Schema.String.pipe(Schema.startsWith("22")) }) }),
)

const badCursor = () => {
  const message = "Pass the nextCursor of an earlier page with the same sort, or null."
  return new InvalidPayloadError({ message, problems: [{ field: "cursor", message }] })
}

const fitsItsSort = ({ cursor, sort }: PageRequest) =>
  Option.toArray(cursor).every(
    (last) => last.sort?.field === sort?.field && last.sort?.direction === sort?.direction,
  )

/** Searches, filters, sorts and counts the records that an actor may see. */
export const recordList = Effect.fnUntraced(function* <A extends { readonly id: string }, I>(
  table: TableRule & Listed,
  { Row, columns = "*", expressions = {}, conditions = {} }: Projection<A, I>,
) {
  const sql = yield* SqlClient.SqlClient
  const catalog = yield* columnsIn(sql, table.name, (table.listing?.Listed ?? Row).ast)
  const usualOrder = columnFor(catalog, table.listing?.sortedBy ?? "id")
  const searched = { table: table.name, sortedBy: usualOrder, columns }

  const fieldOf = (name: string) => ({
    value: Option.match(Record.get(expressions, name), {
      onSome: (expression) => sql`(${sql.literal(expression)})`,
      onNone: () => sql`${sql(columnFor(catalog, name))}`,
    }),
    type: catalog.find(({ field }) => field === name)?.type ?? "text",
  })

  const sortKeyOf = (name: string) => {
    const { value } = fieldOf(name)
    const options = Array.fromNullable(table.listing).flatMap((it) =>
      optionsOf(it.Listed.ast, name),
    )
    return Array.match(options, {
      onEmpty: () => value,
      onNonEmpty: () => sql`array_position(${options}::text[], ${value})`,
    })
  }

  const filteredBy = (name: string, condition: Condition) =>
    Option.match(Record.get(conditions, name), {
      onSome: (own) => [own(condition)],
      onNone: () => conditionSql(sql, fieldOf(name), condition),
    })

  const refersTo = (id: string) =>
    sql.or([
      sql`false`,
      ...catalog.filter(isReference).map(({ name }) => sql`${sql(name)} = ${id}`),
      ...catalog.filter(isJoined).map(({ name }) => sql`${sql(name)} && ${[id]}`),
    ])

  const whereOf = (actor: Actor, { filter = {}, parentId = Option.none() }: ListQuery) => [
    ...visibility(sql, table, actor),
    ...Option.toArray(parentId).map(refersTo),
    ...Record.collect(filter, (name, condition) =>
      Array.fromNullable(condition).flatMap((it) => filteredBy(name, it)),
    ).flat(),
  ]

  const inUsualOrder = (actor: Actor, request: PageRequest, selected = columns) =>
    listSql(
      sql,
      { ...searched, columns: selected },
      {
        ...request,
        ...Array.match(whereOf(actor, request), {
          onEmpty: () => ({}),
          onNonEmpty: (where) => ({ where: sql.and(where) }),
        }),
      },
    )

  const inOrderOf = (actor: Actor, request: PageRequest, { field, direction }: Sort) =>
    sortedSql(sql, {
      ...request,
      table: table.name,
      columns,
      where: [...whereOf(actor, request), matchesSql(sql, searched, request.query)],
      key: sortKeyOf(field),
      direction,
    })

  const list = Effect.fnUntraced(function* (actor: Actor, { limit, ...search }: PageRequest) {
    const request = { ...search, limit: limit + 1 }
    yield* Effect.unless(badCursor(), () => fitsItsSort(request))
    const sort = Option.fromNullable(request.sort)
    const rows = yield* Option.match(sort, {
      onNone: () => inUsualOrder(actor, request),
      onSome: (chosen) => inOrderOf(actor, request, chosen),
    }).pipe(
      // The payload's schema has checked every other value.
      Effect.catchIf((error) => isBadValue(error) && Option.isSome(request.cursor), badCursor),
      execute,
    )
    const cursorOf = ({ id }: A): Cursor & Pick<A, "id"> => {
      const { sortedBy } = Array.unsafeGet(rows, limit - 1)
      return Option.match(sort, {
        onNone: () => ({ name: sortedBy ?? "", id }),
        onSome: (chosen) => ({ name: "", id, sort: { ...chosen, value: sortedBy } }),
      })
    }
    return toPage({ rows: yield* allRows(Effect.succeed(rows), Row), limit, cursorOf })
  })

  const count = (actor: Actor, query: ListQuery) => {
    const rows = inUsualOrder(actor, { ...query, cursor: Option.none(), limit: maxCount + 1 }, "id")
    return sql`select count(*)::integer from (${rows}) as matching`.pipe(
      onlyRow(Counted),
      Effect.map(({ count }): Count => ({
        count: Math.min(count, maxCount),
        more: count > maxCount,
      })),
    )
  }

  /** Up to five records whose titles are near the query, for when nothing matches it. */
  const similar = (actor: Actor, query: ListQuery) =>
    similarSql(sql, searched, { ...query, limit: 5, where: sql.and(whereOf(actor, query)) }).pipe(
      allRows(Row),
    )

  return { list, count, similar }
})
