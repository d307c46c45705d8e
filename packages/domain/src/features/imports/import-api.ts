import { HttpApiEndpoint, HttpApiGroup, OpenApi } from "@effect/platform"
import { PermissionDeniedError } from "../../auth/auth-errors.ts"
import { HttpAuthentication, HttpSession } from "../../auth/http-authentication.ts"
import { CsvFile, rejectedRows, skippedRows, start } from "../../imports/csv-api.ts"
import { FileError } from "../../imports/file-errors.ts"
import { ExportOptions, FileOptions } from "../../imports/file-url-params.ts"
import { ImportPreview } from "./import-preview.ts"

/**
 * The base's routes, typed for persons and under the names by which a released client calls them.
 * The base answers them all.
 */
export class ImportApi extends HttpApiGroup.make("imports")
  .add(
    HttpApiEndpoint.post("preview", "/api/imports/preview")
      .setUrlParams(FileOptions)
      .setPayload(CsvFile)
      .addSuccess(ImportPreview)
      .addError(FileError)
      .annotate(OpenApi.Exclude, true),
  )
  .add(start.annotate(OpenApi.Exclude, true))
  .add(rejectedRows.annotate(OpenApi.Exclude, true))
  .add(skippedRows.annotate(OpenApi.Exclude, true))
  .add(
    HttpApiEndpoint.get("sample", "/api/imports/sample.csv")
      .addSuccess(CsvFile)
      .annotate(OpenApi.Exclude, true),
  )
  .add(
    HttpApiEndpoint.get("export", "/api/persons.csv")
      .setUrlParams(ExportOptions)
      .addSuccess(CsvFile)
      .annotate(OpenApi.Summary, "The persons that a search finds"),
  )
  .add(
    HttpApiEndpoint.get("exportAccounts", "/api/accounts.csv")
      .setUrlParams(ExportOptions)
      .addSuccess(CsvFile)
      .annotate(OpenApi.Summary, "The accounts of the persons that a search finds"),
  )
  .addError(PermissionDeniedError)
  .middleware(HttpAuthentication)
  .middleware(HttpSession) {}
