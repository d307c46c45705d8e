import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { privateCause, sentence } from "../values/error-fields.ts"

export class DatabaseUnavailableError extends Schema.TaggedError<DatabaseUnavailableError>()(
  "DatabaseUnavailableError",
  {
    cause: privateCause,
    /** Callers decode errors as a closed list, so a new way to be refused is a reason of this one. */
    reason: Schema.optionalWith(Schema.String, { default: () => "outage" }),
    message: sentence("The database can't be reached. Try again in a moment."),
  },
  HttpApiSchema.annotations({ status: 503 }),
) {}

export class DatabaseTimeoutError extends Schema.TaggedError<DatabaseTimeoutError>()(
  "DatabaseTimeoutError",
  {
    cause: privateCause,
    message: sentence("The database took too long to answer. Try again in a moment."),
  },
  HttpApiSchema.annotations({ status: 504 }),
) {}

/** What a caller sees of a defect. The reference finds the defect's line in the server's log. */
export class ServerFaultError extends Schema.TaggedError<ServerFaultError>()(
  "ServerFaultError",
  { reference: Schema.String, message: sentence("Something went wrong on our side.") },
  HttpApiSchema.annotations({ status: 500 }),
) {}

export const DatabaseError = Schema.Union(DatabaseUnavailableError, DatabaseTimeoutError)
export type DatabaseError = typeof DatabaseError.Type
