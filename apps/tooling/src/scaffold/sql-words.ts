import { Boolean } from "effect"

// The words that Postgres 15 to 18 reserve, by `select * from pg_get_keywords()`.
const reserved = `
  all analyse analyze and any array as asc asymmetric authorization binary both case cast check
  collate collation column concurrently constraint create cross current_catalog current_date
  current_role current_schema current_time current_timestamp current_user default deferrable desc
  distinct do else end except false fetch for foreign freeze from full grant group having ilike
  in initially inner intersect into is isnull join lateral leading left like limit localtime
  localtimestamp natural not notnull null offset on only or order outer overlaps placing primary
  references returning right select session_user similar some symmetric system_user table
  tablesample then to trailing true union unique user using variadic verbose when where window
  with
`.split(/\s+/)

/** A column's name as SQL must spell it. */
export const sqlName = (column: string): string =>
  Boolean.match(reserved.includes(column), { onTrue: () => `"${column}"`, onFalse: () => column })

export const sqlText = (text: string): string => `'${text.replaceAll("'", "''")}'`

/** An abbreviation is one word: `baseURL` is `base_url`, and `tagIDs` is `tag_ids`. */
export const columnOf = (field: string): string =>
  field.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z](?!s(?![a-z]))[a-z])/g, "_").toLowerCase()
