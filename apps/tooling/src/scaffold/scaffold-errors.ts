import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

export class NameTakenError extends Schema.TaggedError<NameTakenError>()(
  "NameTakenError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class NoSuchFeatureError extends Schema.TaggedError<NoSuchFeatureError>()(
  "NoSuchFeatureError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 404 }),
) {}
