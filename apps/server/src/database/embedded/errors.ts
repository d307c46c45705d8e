import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

export class DataFolderInUseError extends Schema.TaggedError<DataFolderInUseError>()(
  "DataFolderInUseError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 503 }),
) {}

export class PostgresProgramError extends Schema.TaggedError<PostgresProgramError>()(
  "PostgresProgramError",
  { message: Schema.String, cause: Schema.optional(Schema.Defect) },
  HttpApiSchema.annotations({ status: 503 }),
) {}

export class PostgresNotInstalledError extends Schema.TaggedError<PostgresNotInstalledError>()(
  "PostgresNotInstalledError",
  { message: Schema.String, cause: Schema.optional(Schema.Defect) },
  HttpApiSchema.annotations({ status: 503 }),
) {}

export class DataFolderEmptyError extends Schema.TaggedError<DataFolderEmptyError>()(
  "DataFolderEmptyError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 503 }),
) {}
