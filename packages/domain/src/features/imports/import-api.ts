import { HttpApiEndpoint, HttpApiGroup, HttpApiSchema, OpenApi } from "@effect/platform"
import { Schema } from "effect"
import { PermissionDeniedError } from "../../auth/auth-errors.ts"
import { HttpAuthentication, HttpSession } from "../../auth/http-authentication.ts"
import { SearchQuery } from "../persons/person-list.ts"
import { FileError } from "./file-errors.ts"
import {
  ImportNotFoundError,
  RejectedRowsExpiredError,
  SkippedRowsExpiredError,
} from "./import-errors.ts"
import { ImportPreview } from "./import-preview.ts"
import { ImportId } from "./import.ts"
import { ReadingOptions } from "./reading-url-params.ts"

const CsvFile = HttpApiSchema.Uint8Array({ contentType: "text/csv" })

const Search = Schema.Struct({ query: Schema.optionalWith(SearchQuery, { default: () => "" }) })

export class ImportApi extends HttpApiGroup.make("imports")
  .add(
    HttpApiEndpoint.post("preview", "/api/imports/preview")
      .setUrlParams(ReadingOptions)
      .setPayload(CsvFile)
      .addSuccess(ImportPreview)
      .addError(FileError)
      .annotate(OpenApi.Summary, "Check a file of persons, and write nothing"),
  )
  .add(
    HttpApiEndpoint.post("start", "/api/imports")
      .setUrlParams(ReadingOptions)
      .setPayload(CsvFile)
      .addSuccess(Schema.Struct({ id: ImportId }), { status: 202 })
      .addError(FileError)
      .annotate(OpenApi.Summary, "Start to import a file of persons. Follow it with import.get"),
  )
  .add(
    HttpApiEndpoint.get("rejectedRows", "/api/imports/:id/rejected.csv")
      .setPath(Schema.Struct({ id: ImportId }))
      .addSuccess(CsvFile)
      .addError(ImportNotFoundError)
      .addError(RejectedRowsExpiredError)
      .annotate(OpenApi.Summary, "The rows that an import rejected, each with its line and reason"),
  )
  .add(
    HttpApiEndpoint.get("skippedRows", "/api/imports/:id/skipped.csv")
      .setPath(Schema.Struct({ id: ImportId }))
      .addSuccess(CsvFile)
      .addError(ImportNotFoundError)
      .addError(SkippedRowsExpiredError)
      .annotate(
        OpenApi.Summary,
        "The rows that an import skipped, each with the person it matched",
      ),
  )
  .add(
    HttpApiEndpoint.get("sample", "/api/imports/sample.csv")
      .addSuccess(CsvFile)
      .annotate(OpenApi.Summary, "A small file to start from"),
  )
  .add(
    HttpApiEndpoint.get("export", "/api/persons.csv")
      .setUrlParams(Search)
      .addSuccess(CsvFile)
      .annotate(OpenApi.Summary, "The persons that a search finds"),
  )
  .add(
    HttpApiEndpoint.get("exportAccounts", "/api/accounts.csv")
      .setUrlParams(Search)
      .addSuccess(CsvFile)
      .annotate(OpenApi.Summary, "The accounts of the persons that a search finds"),
  )
  .addError(PermissionDeniedError)
  .middleware(HttpAuthentication)
  .middleware(HttpSession) {}
