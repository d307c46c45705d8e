import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

export class BadNameError extends Schema.TaggedError<BadNameError>()(
  "BadNameError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 422 }),
) {}

export class NameTakenError extends Schema.TaggedError<NameTakenError>()(
  "NameTakenError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class WiringMovedError extends Schema.TaggedError<WiringMovedError>()(
  "WiringMovedError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

export class TemplateFailedError extends Schema.TaggedError<TemplateFailedError>()(
  "TemplateFailedError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 500 }),
) {}
