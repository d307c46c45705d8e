import type { Search } from "@app/domain/search/search"
import type { SqlClient, Statement } from "@effect/sql"
import { Array, Boolean, Option } from "effect"
import { holds, isIndexed, keysOf, runsOf, startOf } from "./word-sql.ts"
import { groupedNumberIn, wordsOf, type Word } from "./words.ts"

type Sql = SqlClient.SqlClient
type Fragment = Statement.Fragment

/** A table that a migration has passed to `make_searchable`. */
export interface Listing {
  readonly table: string
  readonly sortedBy: string
}

export interface ListRequest extends Search {
  /** What to select. All columns, unless given. */
  readonly columns?: Fragment
  /** Narrows the list, for instance to the records of one parent. */
  readonly where?: Fragment
}

type Filter = Pick<ListRequest, "query" | "where">

export interface SortedRow {
  readonly sortedBy: string
}

// Text is common if 1,500 rows hold it 4 times. Then the next 30,000 are likely to fill a page.
// The sample isn't taken in sort order, where neighbours are too alike.
const common = { sample: 1500, matches: 4, rowsToRead: 30_000 }

const holdsAll = (sql: Sql, words: ReadonlyArray<Word>) =>
  sql.and(words.map((word) => holds(sql, word)))

/** Digits that were typed in groups are one number, if any record that would match has it whole. */
const numberSql = (
  sql: Sql,
  listing: Listing,
  { query, where }: Filter,
  words: ReadonlyArray<Word>,
) =>
  Option.toArray(groupedNumberIn(query)).map((digits) => {
    const number: Word = [[digits]]
    return {
      isHeld: holds(sql, number),
      isKnown: sql`exists (
        select from ${sql(listing.table)}
        where ${keysOf(sql, listing.sortedBy)} @@ ${runsOf(sql, number)}
          and ${holdsAll(sql, [number, ...words])} and (${where ?? sql`true`}) offset 0
      )`,
    }
  })

const onNextPages = (sql: Sql, { sortedBy }: Listing, { cursor, where }: ListRequest) =>
  sql.and([
    ...Array.fromNullable(where).map((condition) => sql`(${condition})`),
    ...Option.toArray(cursor).map(({ name, id }) => sql`(${sql(sortedBy)}, id) > (${name}, ${id})`),
  ])

/**
 * Common text fills a page within the next rows, and rare text is found fastest by the index.
 * Postgres can't choose between the two, as it assumes that matches are spread evenly while those
 * that start with a word sit together. So this samples some rows, and then takes one way.
 */
const matchingIds = (
  sql: Sql,
  listing: Listing,
  request: ListRequest,
  words: Array.NonEmptyReadonlyArray<Word>,
) => {
  const table = sql(listing.table)
  const title = sql(listing.sortedBy)
  const wanted = onNextPages(sql, listing, request)
  const numbers = numberSql(sql, listing, request, words)
  const matches = sql.and([
    holdsAll(sql, words),
    ...numbers.map(({ isHeld }) => sql`(${isHeld} or not (select is_known from number))`),
  ])

  const firstOf = (rows: Fragment) =>
    sql`(select id, ${title} from ${rows} order by ${title}, id limit ${request.limit})`

  const isShort = sql`octet_length(search_text) <= 1000`
  const amongNext = sql`(
    select id, ${title}, search_text from ${table} where ${isShort} and ${wanted}
    order by ${title}, id limit ${common.rowsToRead}
  ) as next_rows where ${matches}`

  // The rows that start with the first word are read in order, so the index leaves them out.
  // It looks up the other words first, as the later ones tend to be the rarer.
  const byIndex = ([first, ...others]: Array.NonEmptyReadonlyArray<Word>) => {
    const start = startOf(sql, first)
    const lookUps = [
      ...others.toReversed().map((word) => runsOf(sql, word)),
      sql`(${runsOf(sql, first)} && !! search_query(array['^' || ${start}], ''))`,
    ].map((query) => sql`${keysOf(sql, listing.sortedBy)} @@ ${query}`)
    return sql`
      ${firstOf(sql`
        ${table} where sorts_under(${title}, ${start}) and ${isShort} and ${matches}
          and (${wanted}) is true -- Or the scan may start at the cursor, far above the word.
      `)}
      union all
      ${firstOf(sql`(
        select id, ${title} from ${table} where ${sql.and([...lookUps, matches, wanted])} offset 0
      ) as found`)}
    `
  }

  const anywhere = Array.match(words.filter(isIndexed), {
    onEmpty: () => firstOf(sql`${table} where ${isShort} and ${matches} and ${wanted}`),
    onNonEmpty: byIndex,
  })

  return sql`
    with number as materialized (select ${sql.and(numbers.map(({ isKnown }) => isKnown))} as is_known),
    sample as (
      select from (select ${title}, search_text from ${table} limit ${common.sample}) as any_rows
      where ${matches} and not sorts_under(${title}, ${startOf(sql, words[0])})
      limit ${common.matches}
    ),
    nearby as ${firstOf(sql`
      ${amongNext} and (select count(*) from sample) = ${common.matches}
    `)}
    select id from ${firstOf(sql`(
      select * from nearby
      union select * from (${anywhere}) as anywhere
        where (select count(*) from nearby) < ${request.limit}
      union select id, ${title} from ${table} where not ${isShort} and ${matches} and ${wanted}
    ) as matches`)} as page
  `
}

/** That a row holds every word of the query, for a list in an order of its own. */
export const matchesSql = (sql: Sql, listing: Listing, filter: Filter): Fragment => {
  const words = wordsOf(filter.query)
  return sql.and([
    sql`${filter.query === "" || words.length > 0}`,
    ...words
      .filter(isIndexed)
      .map((word) => sql`${keysOf(sql, listing.sortedBy)} @@ (${runsOf(sql, word)})`),
    holdsAll(sql, words),
    ...numberSql(sql, listing, filter, words).map((it) => sql`(${it.isHeld} or not ${it.isKnown})`),
  ])
}

/** The records that hold every word of the query, in order. */
export const listSql = (
  sql: Sql,
  listing: Listing,
  request: ListRequest,
): Statement.Statement<SortedRow> => {
  const condition = Boolean.match(request.query === "", {
    onTrue: () => onNextPages(sql, listing, request),
    onFalse: () =>
      Array.match(wordsOf(request.query), {
        onEmpty: () => sql`false`,
        onNonEmpty: (words) => sql`id = any(array(${matchingIds(sql, listing, request, words)}))`,
      }),
  })
  const title = sql(listing.sortedBy)
  return sql`
    select ${request.columns ?? sql`*`}, ${title} as sorted_by from ${sql(listing.table)}
    where ${condition} order by ${title}, id limit ${request.limit}
  `
}
