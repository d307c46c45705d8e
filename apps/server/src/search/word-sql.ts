import type { SqlClient, Statement } from "@effect/sql"
import { lengthOf, wordsOf, type Form, type Word } from "./words.ts"

type Sql = SqlClient.SqlClient
type Fragment = Statement.Fragment

export const holds = (sql: Sql, word: Word, text: Fragment = sql`search_text`): Fragment =>
  sql.or(
    word.map((form) =>
      sql.and(form.map((part) => sql`strpos(${text}, nullif(search_fold(${part}), '')) > 0`)),
    ),
  )

/** For a few rows, whose text is made by `search_lines` and has no index. @public */
export const holdsEveryWord = (sql: Sql, query: string, text: Fragment): Fragment =>
  sql.and(wordsOf(query).map((word) => holds(sql, word, text)))

// A number is told from others by its end. Its start, a prefix of phones or IDs, is slow to look up.
const toLookUp = (form: Form) =>
  form
    .flatMap((part) => part.split("\n"))
    .filter((line) => lengthOf(line) >= 3)
    .map((line) => line.replace(/^\d+(?=\d{8}$)/, ""))

export const isIndexed = (word: Word): boolean => word.every((form) => toLookUp(form).length > 0)

/** The keys that the index has for a row that holds the word. Of a long word, its end is enough. */
export const runsOf = (sql: Sql, word: Word): Fragment =>
  sql.join(" || ")(
    word.map((form) =>
      sql.join(" && ")(
        toLookUp(form).map((line) => sql`search_runs(right(search_fold(${line}), 40))`),
      ),
    ),
  )

export const keysOf = (sql: Sql, sortedBy: string): Fragment =>
  sql`search_keys(${sql(sortedBy)}, search_text)`

/** The word's start as it was typed. No key is longer. */
export const startOf = (sql: Sql, [[typed]]: Word): Fragment => sql`left(search_fold(${typed}), 31)`
