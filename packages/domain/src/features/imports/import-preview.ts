import { Schema } from "effect"
import { PersonDetails } from "../persons/person.ts"
import { AccountStatus } from "../service-accounts/account-status.ts"
import { ServiceAccountDetails } from "../service-accounts/service-account.ts"
import { ColumnReport } from "./import-fields.ts"

/** How to read a date such as 04/05/1981. */
export const DateOrder = Schema.Literal("dmy", "mdy")
export type DateOrder = typeof DateOrder.Type

export const previewLimits = { rows: 20, problems: 100 } as const

/** `line` is where the row starts in the file, counted from 1 as an editor does. */
export const RowProblem = Schema.Struct({
  line: Schema.Int,
  column: Schema.String,
  message: Schema.String,
})
export type RowProblem = typeof RowProblem.Type

export const ImportedAccount = Schema.Struct({
  details: ServiceAccountDetails,
  status: AccountStatus,
})
export type ImportedAccount = typeof ImportedAccount.Type

export const ImportPreview = Schema.Struct({
  total: Schema.NonNegativeInt,
  valid: Schema.NonNegativeInt,
  rows: Schema.Array(PersonDetails),
  /** The account on each of those rows. */
  accounts: Schema.Array(Schema.OptionFromNullOr(ImportedAccount)),
  problems: Schema.Array(RowProblem),
  /** What deserves a look, but rejects no row. Each kind names the first line that has it. */
  warnings: Schema.Array(RowProblem),
  ignoredColumns: Schema.Array(Schema.String),
  ...ColumnReport.fields,
})
export type ImportPreview = typeof ImportPreview.Type
