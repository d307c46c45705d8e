import { InvalidPayloadError } from "@app/domain/calls/request-errors"
import type { ListQuery, Sort } from "@app/domain/search/listing"
import { maxCount, type Count, type Cursor } from "@app/domain/search/search"
import { SqlClient, type Statement } from "@effect/sql"
import { Array, Effect, Option, Record, Schema, type SchemaAST } from "effect"
import type { Actor } from "../auth/actor.ts"
import { toPage } from "../database/page.ts"
import { allRows, execute, onlyRow } from "../database/rows.ts"
import { listSql, matchesSql } from "../search/search-sql.ts"
import { similarSql } from "../search/similar-sql.ts"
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

/** A repository may add SQL of its own to what the caller asked for. */
interface OwnQuery extends ListQuery {
  /** What to select. All columns, unless given. */
  readonly columns?: Fragment
  /** Further conditions, which are joined by `and`. */
  readonly where?: ReadonlyArray<Fragment>
}

export interface PageRequest extends OwnQuery {
  readonly sort?: Sort | undefined
  readonly cursor: Option.Option<Cursor>
  readonly limit: number
}

interface Projection<A, I> {
  readonly Row: Schema.Schema<A, I>
  /** The SQL for each field to sort or filter by that isn't a column. */
  readonly expressions?: Readonly<Record<string, string>>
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
  { Row, expressions = {} }: Projection<A, I>,
) {
  const sql = yield* SqlClient.SqlClient
  const catalog = yield* columnsIn(sql, table.name, (table.listing?.Listed ?? Row).ast)
  const usualOrder = columnFor(catalog, table.listing?.sortedBy ?? "id")
  const searched = { table: table.name, sortedBy: usualOrder }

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

  const refersTo = (id: string) =>
    sql.or([
      sql`false`,
      ...catalog.filter(isReference).map(({ name }) => sql`${sql(name)} = ${id}`),
      ...catalog.filter(isJoined).map(({ name }) => sql`${sql(name)} && ${[id]}`),
    ])

  const whereOf = (
    actor: Actor,
    { filter = {}, parentId = Option.none(), where = [] }: OwnQuery,
  ) => [
    ...where.map((condition) => sql`(${condition})`),
    ...visibility(sql, table, actor),
    ...Option.toArray(parentId).map(refersTo),
    ...Record.collect(filter, (name, condition) =>
      Array.fromNullable(condition).flatMap((it) => conditionSql(sql, fieldOf(name), it)),
    ).flat(),
  ]

  const inUsualOrder = (actor: Actor, request: PageRequest) =>
    listSql(sql, searched, { ...request, where: sql.and(whereOf(actor, request)) })

  const inOrderOf = (actor: Actor, request: PageRequest, { field, direction }: Sort) => {
    const where = sql.and(whereOf(actor, request))
    return sortedSql(sql, {
      ...request,
      table: table.name,
      columns: request.columns ?? sql`*`,
      where: [where, matchesSql(sql, searched, { ...request, where })],
      key: sortKeyOf(field),
      direction,
    })
  }

  const list = Effect.fnUntraced(function* (actor: Actor, { limit, ...search }: PageRequest) {
    const request = { ...search, limit: limit + 1 }
    yield* Effect.unless(Effect.failSync(badCursor), () => fitsItsSort(request))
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

  const count = (actor: Actor, query: OwnQuery) => {
    const ids = { columns: sql`id`, cursor: Option.none(), limit: maxCount + 1 }
    const rows = inUsualOrder(actor, { ...query, ...ids })
    return sql`select count(*)::integer from (${rows}) as matching`.pipe(
      onlyRow(Counted),
      Effect.map(({ count }): Count => ({
        count: Math.min(count, maxCount),
        more: count > maxCount,
      })),
    )
  }

  /** Up to five records whose titles are near the query, among those that don't match it. */
  const similar = (actor: Actor, query: OwnQuery) =>
    similarSql(sql, searched, { ...query, limit: 5, where: sql.and(whereOf(actor, query)) }).pipe(
      allRows(Row),
    )

  return { list, count, similar }
})
