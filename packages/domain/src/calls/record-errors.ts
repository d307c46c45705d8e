import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"

/** A record can't be deleted while another refers to it. `feature` is the other's, in words. */
export class RecordInUseError extends Schema.TaggedError<RecordInUseError>()(
  "RecordInUseError",
  { recordId: Schema.UUID, feature: Schema.String, message: Schema.String },
  HttpApiSchema.annotations({ status: 409 }),
) {}
