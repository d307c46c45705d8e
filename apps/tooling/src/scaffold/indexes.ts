import { Array } from "effect"
import type { Field } from "./fields.ts"
import { sqlName, sqlText } from "./sql-words.ts"

type Indexed = Pick<Field, "column" | "type" | "options"> & { readonly isRange: boolean }

interface Listed {
  readonly filtered: ReadonlyArray<Indexed>
  readonly sorted: ReadonlyArray<Indexed>
  /** The column that `make_searchable` has indexed already. */
  readonly usualOrder: string
}

const sortKeyOf = ({ column, options }: Indexed) =>
  Array.match(options, {
    onEmpty: () => sqlName(column),
    onNonEmpty: () =>
      `array_position(array[${options.map(sqlText).join(", ")}], ${sqlName(column)})`,
  })

/** What follows `create index on <table>`, for each filter and sort. A range uses its sort's. */
export const indexesFor = ({ filtered, sorted, usualOrder }: Listed): Array<string> => {
  const [single, several] = Array.partition(
    filtered.filter(({ isRange }) => !isRange),
    ({ type }) => type === "choices" || type === "refs",
  )
  return [
    ...single.map(({ column }) => `(${sqlName(column)}, ${sqlName(usualOrder)}, id)`),
    ...several.map(({ column }) => `using gin (${sqlName(column)})`),
    ...sorted.filter(({ column }) => column !== usualOrder).map((it) => `(${sortKeyOf(it)}, id)`),
    "(created_at, id)",
    "(updated_at, id)",
  ]
}
