import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { BodyTooLargeError } from "../calls/request-errors.ts"
import { sentence } from "../values/error-fields.ts"
import { ColumnReport } from "./columns.ts"
import { DateOrder, DecimalMark } from "./file-url-params.ts"
import { importLimits, maxFileBytes } from "./import.ts"

const choicesOf = <A, I>(Choice: Schema.Schema<A, I>) =>
  Schema.optionalWith(Schema.Array(Choice), { default: () => [] })

/** A few words of a file, as one encoding reads them. */
export const EncodingChoice = Schema.Struct({
  encoding: Schema.String,
  names: Schema.Array(Schema.String),
})
export type EncodingChoice = typeof EncodingChoice.Type

/** The headers that could feed a field. */
export const ColumnChoice = Schema.Struct({
  field: Schema.String,
  headers: Schema.Array(Schema.String),
})
export type ColumnChoice = typeof ColumnChoice.Type

export class NotCsvError extends Schema.TaggedError<NotCsvError>()(
  "NotCsvError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class UnknownEncodingError extends Schema.TaggedError<UnknownEncodingError>()(
  "UnknownEncodingError",
  { line: Schema.Int, choices: choicesOf(EncodingChoice), message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class MissingColumnsError extends Schema.TaggedError<MissingColumnsError>()(
  "MissingColumnsError",
  {
    columns: Schema.Array(Schema.String),
    choices: choicesOf(ColumnChoice),
    found: Schema.optionalWith(ColumnReport, {
      default: () => ({ columns: [], examples: [], joinOrder: [] }),
    }),
    message: Schema.String,
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class UnendingRowError extends Schema.TaggedError<UnendingRowError>()(
  "UnendingRowError",
  { line: Schema.Int, message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class AmbiguousDatesError extends Schema.TaggedError<AmbiguousDatesError>()(
  "AmbiguousDatesError",
  {
    line: Schema.Int,
    column: Schema.String,
    header: Schema.optionalWith(Schema.String, { default: () => "" }),
    choices: choicesOf(DateOrder),
    message: Schema.String,
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class AmbiguousNumbersError extends Schema.TaggedError<AmbiguousNumbersError>()(
  "AmbiguousNumbersError",
  {
    line: Schema.Int,
    column: Schema.String,
    header: Schema.String,
    choices: choicesOf(DecimalMark),
    message: Schema.String,
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class TooManyRowsError extends Schema.TaggedError<TooManyRowsError>()(
  "TooManyRowsError",
  {
    message: sentence(
      `The file has more than ${importLimits.rows.toLocaleString("en")} rows. Split it, and import each part.`,
    ),
  },
  HttpApiSchema.annotations({ status: 413 }),
) {}

export const fileTooLarge = (): BodyTooLargeError =>
  new BodyTooLargeError({
    limitBytes: maxFileBytes,
    message: `The file is larger than ${String(importLimits.megabytes)} MB. Split it, and import each part.`,
  })

/** Found by a client, before it sends anything. */
export class UnreadableFileError extends Schema.TaggedError<UnreadableFileError>()(
  "UnreadableFileError",
  { message: sentence("The file can't be read. If it has changed or moved, choose it again.") },
  HttpApiSchema.annotations({ status: 422 }),
) {}

/** Found by the page, which turns a workbook into CSV. */
export class UnreadableWorkbookError extends Schema.TaggedError<UnreadableWorkbookError>()(
  "UnreadableWorkbookError",
  { message: sentence('This workbook can\'t be read. Save it as .xlsx again, or as "CSV UTF-8".') },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class WorkbookTooLargeError extends Schema.TaggedError<WorkbookTooLargeError>()(
  "WorkbookTooLargeError",
  {
    message: sentence(
      `Unpacked, this workbook is larger than ${String(importLimits.unpackedMegabytes)} MB. Save it as "CSV UTF-8", which takes far less room.`,
    ),
  },
  HttpApiSchema.annotations({ status: 413 }),
) {}

/** Why a whole file is refused. A fault in one row only rejects that row. */
export const FileError = Schema.Union(
  NotCsvError,
  UnknownEncodingError,
  MissingColumnsError,
  UnendingRowError,
  AmbiguousDatesError,
  AmbiguousNumbersError,
  TooManyRowsError,
)
export type FileError = typeof FileError.Type
