import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

/** Nothing has been changed. */
export class PullRefusedError extends Schema.TaggedError<PullRefusedError>()(
  "PullRefusedError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}

/** The merge is in the working tree, for the user to finish. */
export class PullUnfinishedError extends Schema.TaggedError<PullUnfinishedError>()(
  "PullUnfinishedError",
  { message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}
