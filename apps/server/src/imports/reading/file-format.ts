import type { FileField } from "@app/domain/imports/columns"
import type { Option } from "effect"
import type { CsvRecord } from "../csv/records.ts"
import type { Layout, Source } from "./layout.ts"

export interface Column {
  readonly position: number
  readonly header: string
  /** Its first value, or nothing when the whole column is empty. */
  readonly example: string
}

/** The pieces that join into a field. Each lists the columns that are equally likely to hold it. */
export type Guess = ReadonlyArray<ReadonlyArray<Column>>

/** What is known of a file before its columns are guessed. */
export interface Clues {
  /** The columns that the sender hasn't spoken for. */
  readonly free: ReadonlyArray<Column>
  readonly mapped: ReadonlyArray<Column & { readonly field: Option.Option<string> }>
  /** The fields that have a column or a value already. */
  readonly given: ReadonlyArray<string>
  /** The first rows. */
  readonly sample: ReadonlyArray<CsvRecord>
}

/** How to find a kind of record in a file. */
export interface FileFormat {
  readonly fields: ReadonlyArray<FileField>
  /** What a column with this title holds. The header is the row with the most titles that are known. */
  readonly meaningOf: (title: string) => Option.Option<string>
  /** How many of those a row needs to count as a header. */
  readonly fewestTitles: number
  readonly guess: (clues: Clues) => {
    readonly columns: Partial<Record<string, Guess>>
    /** The sender is asked for each of these that has no column. */
    readonly required: ReadonlyArray<string>
  }
  /** Takes a field's text from a row. `cellsIn` does, with a space between its cells, if this is left out. */
  readonly readerOf?: (
    field: FileField,
    source: Source,
    layout: Layout,
  ) => (row: CsvRecord) => string
}

/** A title without what varies in its spelling. "Customer #" must not come out as "Customer". */
const plain = (title: string): string =>
  title
    .normalize("NFKC")
    .toLowerCase()
    .replace(/#\W*$/, "no")
    .replace(/[^\p{L}\p{N}]/gu, "")
    .replace(/(number|num|nr)$/, "no")

/**
 * Words in brackets may belong to the title, as in "Name (last)", or not: "Email (optional)".
 * @public
 */
export const readingsOf = (header: string): ReadonlyArray<string> => {
  const title = header.slice(0, 100).replaceAll("_", " ")
  const remarks = /\([^()]*\)|\[.*\]|\b([dmy]{1,4}\W){2}[dmy]{1,4}\b/gi
  return [title, title.replace(remarks, "")].map(plain)
}

/** The field that a title names, by its name or else by its label. */
export const fieldTitled =
  (fields: ReadonlyArray<FileField>) =>
  (title: string): FileField | undefined =>
    fields.find(({ name }) => name === title) ??
    readingsOf(title).flatMap((reading) => [
      ...fields.filter(({ name }) => plain(name) === reading),
      ...fields.filter(({ label }) => plain(label) === reading),
    ])[0]

/** For each field, the columns that bear its name or its label. */
export const guessByTitle = (
  fields: ReadonlyArray<FileField>,
  columns: ReadonlyArray<Column>,
): Record<string, Guess> => {
  const named = columns.map((column) => ({
    column,
    field: fieldTitled(fields)(column.header),
  }))
  return Object.fromEntries(
    fields.map((field) => [
      field.name,
      [named.filter((it) => it.field === field).map(({ column }) => column)],
    ]),
  )
}
