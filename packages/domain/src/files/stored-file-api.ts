import { HttpApiEndpoint, HttpApiGroup, HttpApiSchema, OpenApi } from "@effect/platform"
import { Rpc, RpcGroup } from "@effect/rpc"
import { Schema } from "effect"
import { RpcAuthentication } from "../auth/authentication.ts"
import { HttpAuthentication } from "../auth/http-authentication.ts"
import { CommonError, PermissionDeniedError } from "../calls/common-error.ts"
import { sentence } from "../values/error-fields.ts"
import { StoredFile, StoredFileId } from "./stored-file.ts"

/** Also for a file that the caller may not see. */
export class StoredFileNotFoundError extends Schema.TaggedError<StoredFileNotFoundError>()(
  "StoredFileNotFoundError",
  { fileId: Schema.String, message: sentence("There is no such file.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

const Bytes = HttpApiSchema.Uint8Array()

// The handlers check the name and the ID, so that a bad one is answered with an error of ours.
export class StoredFileApi extends HttpApiGroup.make("_files")
  .add(
    HttpApiEndpoint.post("upload", "/api/files")
      .setUrlParams(
        Schema.Struct({ name: Schema.optionalWith(Schema.String, { default: () => "" }) }),
      )
      .setPayload(Bytes)
      .addSuccess(StoredFile, { status: 201 })
      .addError(PermissionDeniedError)
      .annotate(OpenApi.Summary, "Store a file. Put its ID in a record within a day"),
  )
  .add(
    HttpApiEndpoint.get("download", "/api/files/:id")
      .setPath(Schema.Struct({ id: Schema.String }))
      .addSuccess(Bytes)
      .addError(StoredFileNotFoundError)
      .annotate(OpenApi.Summary, "A file's bytes"),
  )
  .middleware(HttpAuthentication) {}

export class StoredFileRpcs extends RpcGroup.make(
  Rpc.make("_file.get", {
    payload: { id: StoredFileId },
    success: StoredFile,
    error: Schema.Union(StoredFileNotFoundError, CommonError),
  }),
).middleware(RpcAuthentication) {}
