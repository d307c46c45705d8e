import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../values/error-fields.ts"

export { PermissionDeniedError } from "../calls/common-error.ts"

export class NotSignedInError extends Schema.TaggedError<NotSignedInError>()(
  "NotSignedInError",
  { message: sentence("Sign in to continue.") },
  HttpApiSchema.annotations({ status: 401 }),
) {}

export class SessionExpiredError extends Schema.TaggedError<SessionExpiredError>()(
  "SessionExpiredError",
  { message: sentence("Your session has expired. Sign in again to continue.") },
  HttpApiSchema.annotations({ status: 401 }),
) {}

/** The same for an unknown email and a wrong password, so that it reveals neither. */
export class InvalidCredentialsError extends Schema.TaggedError<InvalidCredentialsError>()(
  "InvalidCredentialsError",
  { message: sentence("The email or the password is wrong.") },
  HttpApiSchema.annotations({ status: 401 }),
) {}

export class TooManyAttemptsError extends Schema.TaggedError<TooManyAttemptsError>()(
  "TooManyAttemptsError",
  {
    retryAfterSeconds: Schema.Int,
    message: sentence("Too many failed attempts. Wait a few minutes, then try again."),
  },
  HttpApiSchema.annotations({ status: 429 }),
) {}

export class CodeRequiredError extends Schema.TaggedError<CodeRequiredError>()(
  "CodeRequiredError",
  { message: sentence("Enter the code from your authenticator app, or a recovery code.") },
  HttpApiSchema.annotations({ status: 401 }),
) {}

export class TwoStepRequiredError extends Schema.TaggedError<TwoStepRequiredError>()(
  "TwoStepRequiredError",
  { message: sentence("Two-step sign-in is required of all staff.") },
  HttpApiSchema.annotations({ status: 403 }),
) {}
