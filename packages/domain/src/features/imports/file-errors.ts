import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { BodyTooLargeError } from "../../calls/request-errors.ts"
import { sentence } from "../../values/error-fields.ts"
import { importLimits, maxFileBytes } from "./import.ts"

export class NotCsvError extends Schema.TaggedError<NotCsvError>()(
  "NotCsvError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class UnknownEncodingError extends Schema.TaggedError<UnknownEncodingError>()(
  "UnknownEncodingError",
  { line: Schema.Int, message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class MissingColumnsError extends Schema.TaggedError<MissingColumnsError>()(
  "MissingColumnsError",
  { columns: Schema.Array(Schema.String), message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class UnendingRowError extends Schema.TaggedError<UnendingRowError>()(
  "UnendingRowError",
  { line: Schema.Int, message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class AmbiguousDatesError extends Schema.TaggedError<AmbiguousDatesError>()(
  "AmbiguousDatesError",
  { line: Schema.Int, column: Schema.String, message: Schema.String },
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

/** Why a whole file is refused. A fault in one row only rejects that row. */
export const FileError = Schema.Union(
  NotCsvError,
  UnknownEncodingError,
  MissingColumnsError,
  UnendingRowError,
  AmbiguousDatesError,
  TooManyRowsError,
)
export type FileError = typeof FileError.Type
