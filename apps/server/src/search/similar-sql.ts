import type { SqlClient, Statement } from "@effect/sql"
import { Array } from "effect"
import type { Listing, ListRequest } from "./search-sql.ts"
import { holds, isIndexed, keysOf, runsOf, startOf } from "./word-sql.ts"
import { withPrefixesJoined, wordsOf, type Word } from "./words.ts"

const candidatesToRank = 100

/**
 * The records that don't match, but in which every word is found or is near a word of the title.
 * The nearest is first.
 */
export const similarSql = (
  sql: SqlClient.SqlClient,
  listing: Listing,
  { query, limit, columns = sql`*`, where = sql`true` }: Omit<ListRequest, "cursor">,
): Statement.Statement<object> => {
  const table = sql(listing.table)
  const title = sql(listing.sortedBy)
  const matches = sql.and(wordsOf(query).map((word) => holds(sql, word)))

  const isNear = (word: Word) =>
    sql`${keysOf(sql, listing.sortedBy)} @@ (${runsOf(sql, word)} || search_near(${startOf(sql, word)}))`

  const candidatesFor = (reading: string) => {
    const [short, indexed] = Array.partition(wordsOf(reading), isIndexed)
    return sql`(
      select id, ${title} from ${table}
      where ${Array.isNonEmptyArray(indexed)} and (${where}) and (${matches}) is not true
        and ${sql.and([...indexed.map(isNear), ...short.map((word) => holds(sql, word))])}
      limit ${candidatesToRank}
    )`
  }

  const readings = Array.dedupe([query, withPrefixesJoined(query)])
  const nearestFirst = sql`
    strict_word_similarity(${query}, ${title}) desc, similarity(${title}, ${query}) desc, ${title}, id
  `
  return sql`
    select ${columns} from ${table} where id = any(array(
      select id from (${sql.join(" union ", false)(readings.map(candidatesFor))}) as near
      order by ${nearestFirst} limit ${limit}
    ))
    order by ${nearestFirst}
  `
}
