// Kept for code that an earlier release scaffolded.
import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { maxCount, type Count } from "@app/domain/search/search"
import { SqlClient } from "@effect/sql"
import { Array, Effect, Option, Schema } from "effect"
import { toPage, type Page } from "../database/page.ts"
import { allRows, execute, onlyRow } from "../database/rows.ts"
import { listSql, type Listing, type ListRequest } from "./search-sql.ts"
import { similarSql } from "./similar-sql.ts"

type Filter = Pick<ListRequest, "query" | "where">
type Read<A> = Effect.Effect<A, DatabaseError>

interface Searchable<A extends { readonly id: string }> {
  readonly page: (request: ListRequest) => Read<Page<A, { name: string; id: A["id"] }>>
  readonly count: (filter: Filter) => Read<Count>
  /** Up to five records whose titles are near a query, for when nothing matches it. */
  readonly similar: (query: string) => Read<ReadonlyArray<A>>
}

const Counted = Schema.Struct({ count: Schema.Number })

/** @deprecated A store of `records/record-store.ts` lists what its actor may see. */
export const searchable = <A extends { readonly id: string }, I>(
  listing: Listing & { readonly Row: Schema.Schema<A, I>; readonly columns?: string },
): Effect.Effect<Searchable<A>, never, SqlClient.SqlClient> =>
  Effect.map(SqlClient.SqlClient, (sql) => ({
    page: Effect.fnUntraced(function* ({ limit, ...request }: ListRequest) {
      const columns = sql.literal(listing.columns ?? "*")
      const rows = yield* execute(listSql(sql, listing, { ...request, columns, limit: limit + 1 }))
      const records = yield* allRows(Effect.succeed(rows), listing.Row)
      const cursorOf = ({ id }: A) => ({ name: Array.unsafeGet(rows, limit - 1).sortedBy, id })
      return toPage({ rows: records, limit, cursorOf })
    }),

    count: (filter) => {
      const request = { ...filter, cursor: Option.none(), limit: maxCount + 1 }
      const rows = listSql(sql, listing, { ...request, columns: sql`id` })
      return sql`select count(*)::integer from (${rows}) as matching`.pipe(
        onlyRow(Counted),
        Effect.map(({ count }) => ({ count: Math.min(count, maxCount), more: count > maxCount })),
      )
    },

    similar: (query) => {
      const columns = sql.literal(listing.columns ?? "*")
      return allRows(similarSql(sql, listing, { query, columns, limit: 5 }), listing.Row)
    },
  }))
