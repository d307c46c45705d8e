import { HttpApiEndpoint, HttpApiGroup, HttpApiSchema, OpenApi } from "@effect/platform"
import { Schema } from "effect"
import { PermissionDeniedError } from "../auth/auth-errors.ts"
import { HttpAuthentication, HttpSession } from "../auth/http-authentication.ts"
import { FileError } from "./file-errors.ts"
import { ExportOptions, FileOptions, Into, StartOptions } from "./file-url-params.ts"
import {
  NoSuchExportError,
  ImportNotFoundError,
  RejectedRowsExpiredError,
  SkippedRowsExpiredError,
} from "./import-errors.ts"
import { ImportId } from "./import.ts"
import { FilePreview } from "./preview.ts"

/** @public */
export const CsvFile = HttpApiSchema.Uint8Array({ contentType: "text/csv" })

/** @public */
export const start = HttpApiEndpoint.post("start", "/api/imports")
  .setUrlParams(StartOptions)
  .setPayload(CsvFile)
  .addSuccess(Schema.Struct({ id: ImportId }), { status: 202 })
  .addError(FileError)
  .annotate(OpenApi.Summary, "Start to import a file. Follow it with import.get")

/** @public */
export const rejectedRows = HttpApiEndpoint.get("rejectedRows", "/api/imports/:id/rejected.csv")
  .setPath(Schema.Struct({ id: ImportId }))
  .addSuccess(CsvFile)
  .addError(ImportNotFoundError)
  .addError(RejectedRowsExpiredError)
  .annotate(OpenApi.Summary, "The rows that an import rejected, each with its line and reason")

/** @public */
export const skippedRows = HttpApiEndpoint.get("skippedRows", "/api/imports/:id/skipped.csv")
  .setPath(Schema.Struct({ id: ImportId }))
  .addSuccess(CsvFile)
  .addError(ImportNotFoundError)
  .addError(SkippedRowsExpiredError)
  .annotate(OpenApi.Summary, "The rows that an import skipped, each with the record it matched")

export class CsvApi extends HttpApiGroup.make("_csv")
  .add(
    HttpApiEndpoint.post("preview", "/api/imports/preview")
      .setUrlParams(FileOptions)
      .setPayload(CsvFile)
      .addSuccess(FilePreview)
      .addError(FileError)
      .annotate(OpenApi.Summary, "Check a file, and write nothing"),
  )
  .add(start)
  .add(rejectedRows)
  .add(skippedRows)
  .add(
    HttpApiEndpoint.get("sample", "/api/imports/sample.csv")
      .setUrlParams(Into)
      .addSuccess(CsvFile)
      .annotate(OpenApi.Summary, "A small file to start from"),
  )
  .add(
    HttpApiEndpoint.get("export", "/api/:plural.csv")
      .setPath(Schema.Struct({ plural: Schema.String }))
      .setUrlParams(ExportOptions)
      .addSuccess(CsvFile)
      .addError(NoSuchExportError)
      .annotate(OpenApi.Summary, "The records of a list, as a file that an import reads back"),
  )
  .addError(PermissionDeniedError)
  .middleware(HttpAuthentication)
  .middleware(HttpSession) {}
