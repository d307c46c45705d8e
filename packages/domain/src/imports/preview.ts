import { Schema } from "effect"
import { ColumnReport } from "./columns.ts"

export const previewLimits = { rows: 20, problems: 100 } as const

export const RowProblem = Schema.Struct({
  /** Where the row starts in the file, counted from 1 as an editor does. */
  line: Schema.Int,
  /** The field, or `row` for a problem with all of it. */
  column: Schema.String,
  /** What the file calls that column. */
  header: Schema.optionalWith(Schema.String, { default: () => "" }),
  message: Schema.String,
})
export type RowProblem = typeof RowProblem.Type

/** A feature's importer may add lists of its own, beside `rows`. */
export const FilePreview = Schema.Struct({
  total: Schema.NonNegativeInt,
  valid: Schema.NonNegativeInt,
  /** The first valid rows, as the details of their records. */
  rows: Schema.Array(Schema.Object),
  /** The same rows as text, by field. */
  cells: Schema.Array(Schema.Record({ key: Schema.String, value: Schema.String })),
  problems: Schema.Array(RowProblem),
  /** What deserves a look, but rejects no row. Each kind names the first line that has it. */
  warnings: Schema.Array(RowProblem),
  ignoredColumns: Schema.Array(Schema.String),
  ...ColumnReport.fields,
}).annotations({ parseOptions: { onExcessProperty: "preserve" } })
export type FilePreview = typeof FilePreview.Type
