import { Schema } from "effect"

/** What a file's column can feed. These are also the columns of an export, in order. */
export const PersonField = Schema.Literal(
  "name",
  "date_of_birth",
  "email",
  "phone",
  "address_line1",
  "address_line2",
  "city",
  "postal_code",
)
export type PersonField = typeof PersonField.Type

export const AccountField = Schema.Literal(
  "service",
  "meter_number",
  "opened_on",
  "sewerage",
  "tariff",
  "capacity_kw",
  "supply",
  "supply_line1",
  "supply_line2",
  "supply_city",
  "supply_postal_code",
  "status",
  "status_date",
  "status_reason",
)
export type AccountField = typeof AccountField.Type

export const ImportField = Schema.Literal(...PersonField.literals, ...AccountField.literals)
export type ImportField = typeof ImportField.Type

/** A column of a file, and the field that it feeds. With none, it is left out. */
export const ColumnUse = Schema.Struct({
  header: Schema.String,
  field: Schema.OptionFromNullOr(ImportField),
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
