import { Array, Option } from "effect"
import { tooManyCells } from "../../../imports/checking/check-rows.ts"
import type { CsvRecord } from "../../../imports/csv/records.ts"
import { sourceOf, type Layout } from "../../../imports/reading/layout.ts"
import type { Row } from "../../../imports/reading/row.ts"

const looksLikePostalCode = (cell = "") =>
  /^(?=.*\d)(?!.*[a-z]{3})[a-z\d -]{3,10}$/i.test(cell.trim())

export const lacksDigit = (postalCode = ""): boolean => /^\P{Nd}+$/u.test(postalCode)

/** The columns that never hold a digit while the next always does, as a state before a ZIP. */
const wordsBeforeNumbers = (rows: ReadonlyArray<CsvRecord>, width: number) => {
  const holdsOnly = (at: number, kind: RegExp) => {
    const cells = rows.map(({ values }) => values[at]?.trim() ?? "").filter((cell) => cell !== "")
    return cells.length > 0 && cells.every((cell) => kind.test(cell))
  }
  return Array.range(0, width).filter((at) => holdsOnly(at, /^\D+$/) && holdsOnly(at + 1, /\d/))
}

/**
 * Tells why a row's cells don't stand under their headers. Width alone doesn't show it, as some
 * programs drop empty cells at the end, and a spreadsheet fills a short row up. Nor does a postal
 * code without a digit, since some countries have none.
 */
export const slipIn = (
  layout: Layout,
  batch: ReadonlyArray<CsvRecord>,
): ((row: Row) => Option.Option<string>) => {
  const width = Math.max(...layout.widths)
  const [postalAt = -2] = sourceOf(layout, "postal_code").positions

  const isOutOfPlace = ({ cells }: Row) =>
    lacksDigit(cells.postal_code) || looksLikePostalCode(cells.city)
  const isRagged = (row: CsvRecord) => !layout.widths.includes(row.width)
  const beforeNumbers = wordsBeforeNumbers(batch.filter((it) => !isRagged(it)).slice(0, 50), width)
  const hasNumberTooEarly = ({ values }: Row) =>
    beforeNumbers.some((at) => /^\s*\d/.test(values[at] ?? "") || looksLikePostalCode(values[at]))

  const slips = [
    {
      is: (row: Row) => row.width > width && isOutOfPlace(row),
      cause: tooManyCells,
    },
    {
      is: (row: Row) =>
        row.width < width && isRagged(row) && (isOutOfPlace(row) || hasNumberTooEarly(row)),
      cause: "It has fewer cells than the header, and the rest have shifted. Add the missing cell.",
    },
    {
      is: ({ cells, values }: Row) =>
        lacksDigit(cells.postal_code) &&
        [cells.city, values[postalAt + 1]].some(looksLikePostalCode),
      cause: "Its cells have shifted: the postal code has no digit, and seems to stand beside it.",
    },
  ]
  return (row) =>
    Option.map(
      Array.findFirst(slips, ({ is }) => is(row)),
      ({ cause }) => cause,
    )
}
