import { Schema } from "effect"

/** A submit stopped at something that the user can fix. The form handles it. */
export class SubmitRefusedError extends Schema.TaggedError<SubmitRefusedError>()(
  "SubmitRefusedError",
  { message: Schema.String },
) {}

export class UnsupportedSchemaError extends Schema.TaggedError<UnsupportedSchemaError>()(
  "UnsupportedSchemaError",
  { message: Schema.String, field: Schema.String },
) {}
