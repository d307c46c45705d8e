import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../../values/error-fields.ts"
import { RequestNote, RequestNoteId } from "./request-note.ts"

export class RequestNoteNotFoundError extends Schema.TaggedError<RequestNoteNotFoundError>()(
  "RequestNoteNotFoundError",
  { requestNoteId: RequestNoteId, message: sentence("There is no such note.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

export class RequestNoteIdTakenError extends Schema.TaggedError<RequestNoteIdTakenError>()(
  "RequestNoteIdTakenError",
  {
    requestNoteId: RequestNoteId,
    message: sentence("Another note was created with this ID."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class RequestNoteVersionConflictError extends Schema.TaggedError<RequestNoteVersionConflictError>()(
  "RequestNoteVersionConflictError",
  { current: RequestNote, message: sentence("Someone else changed this note first.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class RequestNoteRequestMissingError extends Schema.TaggedError<RequestNoteRequestMissingError>()(
  "RequestNoteRequestMissingError",
  {
    requestNoteId: RequestNoteId,
    field: Schema.tag("requestId"),
    message: sentence("There is no such request. Choose another."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}
