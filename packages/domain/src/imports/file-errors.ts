import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../values/error-fields.ts"
import { importLimits } from "./import.ts"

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
