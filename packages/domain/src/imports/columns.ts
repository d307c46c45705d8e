import { Schema } from "effect"

/** What a file's column can feed. */
export const FileField = Schema.Struct({
  /** Its title in an export, and its name in `map` and `set`. */
  name: Schema.String,
  label: Schema.String,
  /** How a cell is read. `lines` is text that keeps its line breaks. */
  kind: Schema.Literal("text", "lines", "number", "date", "moment"),
  /** The values that it takes, where there are only a few. */
  options: Schema.Array(Schema.String),
})
export type FileField = typeof FileField.Type

/** A kind of record that a file can add. */
export const ImportTarget = Schema.Struct({
  /** The plural in the path of its list, and the value of `?into=`. */
  into: Schema.String,
  label: Schema.String,
  /** What to know about its files, such as what they can't carry. */
  description: Schema.String,
  fields: Schema.Array(FileField),
})
export type ImportTarget = typeof ImportTarget.Type

/** A column of a file, and the field that it feeds. With none, it is left out. */
export const ColumnUse = Schema.Struct({
  header: Schema.String,
  field: Schema.OptionFromNullOr(Schema.String),
})
export type ColumnUse = typeof ColumnUse.Type

export const ColumnReport = Schema.Struct({
  /** In the file's order. */
  columns: Schema.Array(ColumnUse),
  /** The first value in each of those columns. */
  examples: Schema.Array(Schema.String),
  /** The headers that feed a field, in the order in which they join. */
  joinOrder: Schema.Array(Schema.String),
})
export type ColumnReport = typeof ColumnReport.Type
