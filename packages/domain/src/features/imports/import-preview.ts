import { Schema } from "effect"
import { PersonDetails } from "../persons/person.ts"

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

export const ImportPreview = Schema.Struct({
  total: Schema.NonNegativeInt,
  valid: Schema.NonNegativeInt,
  rows: Schema.Array(PersonDetails),
  problems: Schema.Array(RowProblem),
  ignoredColumns: Schema.Array(Schema.String),
})
export type ImportPreview = typeof ImportPreview.Type
