import { UnreadableWorkbookError, WorkbookTooLargeError } from "@app/domain/imports/file-errors"
import { Schema } from "effect"

export const Sheet = Schema.Struct({
  name: Schema.String,
  isHidden: Schema.Boolean,
  csv: Schema.Uint8ArrayFromSelf,
  warnings: Schema.Array(Schema.String),
})
export type Sheet = typeof Sheet.Type

/** What the worker answers. */
export const SheetsOrError = Schema.Either({
  left: Schema.Union(UnreadableWorkbookError, WorkbookTooLargeError),
  right: Schema.Array(Sheet),
})
export type SheetsOrError = typeof SheetsOrError.Type
