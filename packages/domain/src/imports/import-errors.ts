import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../values/error-fields.ts"
import { ImportId, importLimits } from "./import.ts"

export class ImportNotFoundError extends Schema.TaggedError<ImportNotFoundError>()(
  "ImportNotFoundError",
  { importId: ImportId, message: sentence("There is no such import.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

export class RejectedRowsExpiredError extends Schema.TaggedError<RejectedRowsExpiredError>()(
  "RejectedRowsExpiredError",
  {
    importId: ImportId,
    message: sentence(
      `Rejected rows are kept for ${String(importLimits.daysToKeepRejectedRows)} days, and these are gone.`,
    ),
  },
  HttpApiSchema.annotations({ status: 410 }),
) {}

export class SkippedRowsExpiredError extends Schema.TaggedError<SkippedRowsExpiredError>()(
  "SkippedRowsExpiredError",
  {
    importId: ImportId,
    message: sentence("The rows that this import skipped are no longer kept."),
  },
  HttpApiSchema.annotations({ status: 410 }),
) {}

export class NoSuchExportError extends Schema.TaggedError<NoSuchExportError>()(
  "NoSuchExportError",
  { message: sentence("There is no such list to export.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}
