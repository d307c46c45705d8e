import { ImportField, type ColumnReport } from "@app/domain/features/imports/import-fields"
import { DateOrder } from "@app/domain/features/imports/import-preview"
import { Array, Option, Schema } from "effect"

/** Where a field's value comes from. */
export const Source = Schema.Struct({
  field: ImportField,
  /** These columns join, in this order. */
  positions: Schema.Array(Schema.Int),
  /** For a row that has nothing there. */
  fixed: Schema.String,
  /** The order that its header states, which goes before the file's. */
  dateOrder: Schema.optional(DateOrder),
})
export type Source = typeof Source.Type

/** All that is needed to name the cells of a file's rows. */
export const Layout = Schema.Struct({
  headers: Schema.Array(Schema.String),
  /** The widths of a whole row: that of the header, with and without its empty end. */
  widths: Schema.Array(Schema.Int),
  sources: Schema.Array(Source),
})
export type Layout = typeof Layout.Type

export const sourceOf = ({ sources }: Layout, field: ImportField): Source =>
  sources.find((it) => it.field === field) ?? { field, positions: [], fixed: "" }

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
  joinOrder: sources.flatMap(({ positions }) => positions.map((at) => headers[at] ?? "")),
})
