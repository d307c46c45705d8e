import { Array } from "effect"
import type { CsvRecord } from "../../../imports/csv/records.ts"
import { oneLine } from "../../../imports/reading/cells.ts"
import type { Column } from "../../../imports/reading/file-format.ts"
import type { Meaning, Part } from "./titles.ts"

export type KnownColumn = Column & Meaning

export type Columns = ReadonlyArray<KnownColumn>

export const preferring = (columns: Columns, isBetter: (column: KnownColumn) => boolean): Columns =>
  Array.match(columns.filter(isBetter), { onEmpty: () => columns, onNonEmpty: (better) => better })

export const isFilled = ({ example }: Column): boolean => example !== ""

export const holding = (columns: Columns, ...parts: ReadonlyArray<Part>): Columns =>
  columns.filter(({ part }) => parts.includes(part))

export const likeliest = (columns: Columns, part: Part): Columns => {
  const filled = preferring(holding(columns, part), isFilled)
  return filled.filter(({ rank }) => filled.every((other) => rank <= other.rank))
}

/** Drops a piece that `whole` has already, as a full name has the surname. */
export const lackedBy =
  (whole: Columns, sample: ReadonlyArray<CsvRecord>) =>
  (piece: Column): boolean => {
    const pairs = sample
      .map(({ values }) =>
        [whole[0], piece].map((it) => wordsOf(oneLine(values[it?.position ?? values.length]))),
      )
      .filter(([, words = ""]) => words.trim() !== "")
    const repeats = pairs.filter(
      ([text = "", words = ""]) => text !== words && text.includes(words),
    )
    return repeats.length <= pairs.length / 2
  }

const wordsOf = (text: string) =>
  ` ${text
    .toLowerCase()
    .replace(/[\s,]+/g, " ")
    .trim()} `
