import { Schema } from "effect"

/** @public */
export { ColumnReport, ColumnUse } from "../../imports/columns.ts"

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
