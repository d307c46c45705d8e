import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../../values/error-fields.ts"
import { Request, RequestId, RequestStatus } from "./request.ts"

export class RequestNotFoundError extends Schema.TaggedError<RequestNotFoundError>()(
  "RequestNotFoundError",
  { requestId: RequestId, message: sentence("There is no such request.") },
  HttpApiSchema.annotations({ status: 404 }),
) {}

export class RequestIdTakenError extends Schema.TaggedError<RequestIdTakenError>()(
  "RequestIdTakenError",
  { requestId: RequestId, message: sentence("Another request was created with this ID.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class RequestVersionConflictError extends Schema.TaggedError<RequestVersionConflictError>()(
  "RequestVersionConflictError",
  { current: Request, message: sentence("Someone else changed this request first.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class RequestMoveNotAllowedError extends Schema.TaggedError<RequestMoveNotAllowedError>()(
  "RequestMoveNotAllowedError",
  {
    requestId: RequestId,
    from: RequestStatus,
    to: RequestStatus,
    message: sentence("This request can't move there from its present status."),
  },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class RequestPersonMissingError extends Schema.TaggedError<RequestPersonMissingError>()(
  "RequestPersonMissingError",
  {
    requestId: RequestId,
    field: Schema.tag("personId"),
    message: sentence("There is no such person. Choose another."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class RequestAssigneeMissingError extends Schema.TaggedError<RequestAssigneeMissingError>()(
  "RequestAssigneeMissingError",
  {
    requestId: RequestId,
    field: Schema.tag("assigneeId"),
    message: sentence("There is no such active member. Choose another."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class RequestPhotoMissingError extends Schema.TaggedError<RequestPhotoMissingError>()(
  "RequestPhotoMissingError",
  {
    requestId: RequestId,
    field: Schema.tag("photo"),
    message: sentence("This file can't be attached. Upload it again."),
  },
  HttpApiSchema.annotations({ status: 422 }),
) {}
