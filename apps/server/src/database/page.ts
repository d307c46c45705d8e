import { Array, Boolean, Option } from "effect"

export interface Page<A, Cursor> {
  readonly items: ReadonlyArray<A>
  readonly nextCursor: Option.Option<Cursor>
}

/** Takes rows that were fetched with `limit + 1`: the extra one shows that another page follows. */
export const toPage = <A, Cursor>(options: {
  readonly rows: ReadonlyArray<A>
  readonly limit: number
  readonly cursorOf: (last: A) => Cursor
}): Page<A, Cursor> => {
  const items = Array.take(options.rows, options.limit)
  const nextCursor = Boolean.match(options.rows.length > options.limit, {
    onTrue: () => Option.map(Array.last(items), options.cursorOf),
    onFalse: () => Option.none(),
  })
  return { items, nextCursor }
}
