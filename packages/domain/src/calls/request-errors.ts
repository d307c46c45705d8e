import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../values/error-fields.ts"

const FieldProblem = Schema.Struct({ field: Schema.String, message: Schema.String })

export class InvalidPayloadError extends Schema.TaggedError<InvalidPayloadError>()(
  "InvalidPayloadError",
  { problems: Schema.Array(FieldProblem), message: Schema.String },
  HttpApiSchema.annotations({ status: 400 }),
) {}

export class MalformedMessageError extends Schema.TaggedError<MalformedMessageError>()(
  "MalformedMessageError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 400 }),
) {}

export class BodyTooLargeError extends Schema.TaggedError<BodyTooLargeError>()(
  "BodyTooLargeError",
  { limitBytes: Schema.Int, message: Schema.String },
  HttpApiSchema.annotations({ status: 413 }),
) {}

export class TooManyCallsError extends Schema.TaggedError<TooManyCallsError>()(
  "TooManyCallsError",
  { limit: Schema.Int, message: Schema.String },
  HttpApiSchema.annotations({ status: 413 }),
) {}

export class CrossOriginRequestError extends Schema.TaggedError<CrossOriginRequestError>()(
  "CrossOriginRequestError",
  { message: sentence("Requests from other sites are refused.") },
  HttpApiSchema.annotations({ status: 403 }),
) {}
