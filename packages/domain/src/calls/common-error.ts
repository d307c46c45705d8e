import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../values/error-fields.ts"
import { DatabaseError } from "./fault-errors.ts"

/** `permission` is any text, because a feature can bring permissions of its own. */
export class PermissionDeniedError extends Schema.TaggedError<PermissionDeniedError>()(
  "PermissionDeniedError",
  { permission: Schema.String, message: sentence("Your role doesn't allow this.") },
  HttpApiSchema.annotations({ status: 403 }),
) {}

/** How any handler can fail, besides the reasons of its own. */
export const CommonError = Schema.Union(PermissionDeniedError, ...DatabaseError.members)
