import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

export class CommandFailedError extends Schema.TaggedError<CommandFailedError>()(
  "CommandFailedError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 500 }),
) {}

export class CheckFailedError extends Schema.TaggedError<CheckFailedError>()(
  "CheckFailedError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 500 }),
) {}
