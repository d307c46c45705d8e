import { Array, Option } from "effect"
import { isPlaceholder } from "../csv/spreadsheet-text.ts"
import type { Problem, RejectedRow } from "../importer.ts"
import { oneLine } from "../reading/cells.ts"
import { explainDate, withoutTime } from "../reading/dates.ts"
import type { FileFormat } from "../reading/file-format.ts"
import { headerOf, sourceOf, type Layout } from "../reading/layout.ts"
import { explainNumber } from "../reading/numbers.ts"
import type { Reader, Row } from "../reading/row.ts"

const placeholderIn = (row: Row, { field, source }: Reader) =>
  Array.findFirst(
    source.positions.map((at) => oneLine(row.values[at])),
    (cell) => row.cells[field.name] === "" && isPlaceholder(cell),
  ).pipe(Option.map((cell) => `The cell holds ${cell}, which stands for no value. Fill this in.`))

const spellingIn = (row: Row, { field, source, textIn }: Reader) => {
  const { dateOrder = "dmy", decimalMark = "point" } = source
  const explain = {
    text: Option.none<string>,
    lines: Option.none<string>,
    number: (text: string) => explainNumber(text, decimalMark),
    date: (text: string) => explainDate(text, dateOrder),
    moment: (text: string) => explainDate(withoutTime(text), dateOrder),
  }
  return explain[field.kind](textIn(row))
}

/** Says why a cell was refused, where the file tells more than a schema can. */
export const withCauses =
  (readers: ReadonlyArray<Reader>) =>
  ({ row, problems }: RejectedRow): RejectedRow => ({
    row,
    problems: Array.dedupeWith(problems, (a, b) => a.column === b.column).map(
      ({ column, message }) => ({
        column,
        message: Array.findFirst(readers, ({ field }) => field.name === column).pipe(
          Option.flatMap((it) => Option.orElse(placeholderIn(row, it), () => spellingIn(row, it))),
          Option.getOrElse(() => message),
        ),
      }),
    ),
  })

export const headerFor =
  ({ fields }: FileFormat, layout: Layout) =>
  ({ column }: Problem): string =>
    headerOf(layout, sourceOf(layout, column), fields.find(({ name }) => name === column)?.label)
