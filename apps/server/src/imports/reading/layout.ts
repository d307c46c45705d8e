import type { ColumnReport } from "@app/domain/imports/columns"
import { DateOrder, DecimalMark } from "@app/domain/imports/file-url-params"
import { Array, Option, Schema } from "effect"

/** Where a field's value comes from, and how it is written there. */
export const Source = Schema.Struct({
  field: Schema.String,
  /** These columns join, in this order. */
  positions: Schema.Array(Schema.Int),
  /** For a row that has nothing there. */
  fixed: Schema.String,
  /** Whether the sender chose the columns, which are otherwise a guess. */
  isChosen: Schema.optional(Schema.Boolean),
  /** These two are left out where no cell depends on them. */
  dateOrder: Schema.optional(DateOrder),
  decimalMark: Schema.optional(DecimalMark),
})
export type Source = typeof Source.Type

/** All that is needed to name the cells of a file's rows. */
export const Layout = Schema.Struct({
  headers: Schema.Array(Schema.String),
  /** The widths of a whole row: that of the header, with and without its empty end. */
  widths: Schema.Array(Schema.Int),
  sources: Schema.Array(Source),
  /** The same whenever this file is read. */
  checksum: Schema.optional(Schema.String),
})
export type Layout = typeof Layout.Type

export const sourceOf = ({ sources }: Layout, field: string): Source =>
  sources.find((it) => it.field === field) ?? { field, positions: [], fixed: "" }

/** What the file calls the columns that feed a field or, if it has none, the field's label. */
export const headerOf = (
  { headers }: Layout,
  { field, positions }: Source,
  label: string = field,
): string =>
  Array.match(positions, {
    onEmpty: () => label,
    onNonEmpty: () => positions.map((at) => headers[at]).join(" + "),
  })

export const reportOn = (
  { headers, sources }: Layout,
  examples: ReadonlyArray<string>,
): ColumnReport => ({
  columns: headers.map((header, position) => ({
    header,
    field: Array.findFirst(sources, ({ positions }) => positions.includes(position)).pipe(
      Option.map(({ field }) => field),
    ),
  })),
  examples: headers.map((_, position) => examples[position] ?? ""),
  joinOrder: Array.dedupe(sources.flatMap(({ positions }) => positions)).map(
    (at) => headers[at] ?? "",
  ),
})
