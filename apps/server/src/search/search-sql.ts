import type { Search } from "@app/domain/search/search"
import type { SqlClient, Statement } from "@effect/sql"
import { Array, Boolean, Option } from "effect"
import { lengthOf, wordsOf, type Word } from "./words.ts"

type Sql = SqlClient.SqlClient
type Fragment = Statement.Fragment

/** A table that a migration has passed to `make_searchable`. */
export interface Listing {
  readonly table: string
  readonly sortedBy: string
  /** What to select. All columns, unless given. */
  readonly columns?: string
}

export interface ListRequest extends Search {
  /** Narrows the list, for instance to the records of one parent. */
  readonly where?: Fragment
}

export interface SortedRow {
  readonly sortedBy: string
}

// Text is common if 1,500 rows hold it 4 times. Then the next 30,000 are likely to fill a page.
// The sample isn't taken in sort order, where neighbours are too alike.
const common = { sample: 1500, matches: 4, rowsToRead: 30_000 }

const candidatesToRank = 100

const isIndexed = (word: Word) => lengthOf(word[0]) >= 3

const holds = (sql: Sql, word: Word) =>
  sql.or(word.map((form) => sql`strpos(search_text, nullif(search_fold(${form}), '')) > 0`))

// A number is told from others by its end. Its start, a prefix of phones or IDs, is slow to look up.
const runsOf = (sql: Sql, word: Word) =>
  sql.join(" || ")(
    word.map((form) => sql`search_runs(search_fold(${form.replace(/^\d+(?=\d{8}$)/, "")}))`),
  )

const keysOf = (sql: Sql, { sortedBy }: Listing) => sql`search_keys(${sql(sortedBy)}, search_text)`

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
  const matches = sql.and(words.map((word) => holds(sql, word)))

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
    const start = sql`search_fold(${first[0]})`
    const lookUps = [
      ...others.toReversed().map((word) => runsOf(sql, word)),
      sql`(${runsOf(sql, first)} && !! search_query(array['^' || ${start}], ''))`,
    ].map((query) => sql`${keysOf(sql, listing)} @@ ${query}`)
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
    with sample as (
      select from (select ${title}, search_text from ${table} limit ${common.sample}) as any_rows
      where ${matches} and not sorts_under(${title}, search_fold(${words[0][0]}))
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
export const matchesSql = (sql: Sql, listing: Listing, query: string): Fragment => {
  const words = wordsOf(query)
  return sql.and([
    sql`${query === "" || words.length > 0}`,
    ...words
      .filter(isIndexed)
      .map((word) => sql`${keysOf(sql, listing)} @@ (${runsOf(sql, word)})`),
    ...words.map((word) => holds(sql, word)),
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
    select ${sql.literal(listing.columns ?? "*")}, ${title} as sorted_by from ${sql(listing.table)}
    where ${condition} order by ${title}, id limit ${request.limit}
  `
}

/** The records in which every word is found, or is near a word of the title. The nearest is first. */
export const similarSql = (
  sql: Sql,
  listing: Listing,
  { query, limit, where = sql`true` }: Omit<ListRequest, "cursor">,
): Statement.Statement<object> => {
  const [short, indexed] = Array.partition(wordsOf(query), isIndexed)
  const isNear = (word: Word) => sql`
    ${keysOf(sql, listing)}
      @@ (${runsOf(sql, word)} || search_near(search_fold(${word[0]})))
  `
  const title = sql(listing.sortedBy)
  return sql`
    select ${sql.literal(listing.columns ?? "*")} from (
      select * from ${sql(listing.table)}
      where ${Array.isNonEmptyArray(indexed)} and ${where}
        and ${sql.and([...indexed.map(isNear), ...short.map((word) => holds(sql, word))])}
      limit ${candidatesToRank}
    ) as near
    order by similarity(${title}, ${query}) desc, ${title}, id limit ${limit}
  `
}
