import { HttpApiEndpoint, HttpApiGroup, HttpApiSchema, OpenApi } from "@effect/platform"
import { Schema } from "effect"
import { TooManyAttemptsError } from "../auth/auth-errors.ts"
import { NewPassword } from "../auth/password.ts"
import { MailIsOffError, MailMode } from "../mail/mail-mode.ts"
import { Email } from "../values/email.ts"
import { sentence } from "../values/error-fields.ts"

/** A link's token follows this after a `#`, so no server or proxy logs it. */
export const setPasswordPath = "/set-password"

export const ResetRequest = Schema.Struct({ email: Email })
export type ResetRequest = typeof ResetRequest.Type

export const ResetConfirmation = Schema.Struct({
  token: Schema.Redacted(Schema.String),
  password: NewPassword,
})
export type ResetConfirmation = typeof ResetConfirmation.Type

export class InvalidPasswordLinkError extends Schema.TaggedError<InvalidPasswordLinkError>()(
  "InvalidPasswordLinkError",
  { message: sentence("This link has expired, has been used, or was replaced by a newer one.") },
  HttpApiSchema.annotations({ status: 410 }),
) {}

/** Plain HTTP, like signing in: whoever calls these has no session. */
export class PasswordResetApi extends HttpApiGroup.make("_passwordReset")
  .add(
    HttpApiEndpoint.get("mailMode", "/api/password-resets")
      .addSuccess(Schema.Struct({ mail: MailMode }))
      .annotate(OpenApi.Summary, "Whether links can be mailed"),
  )
  .add(
    HttpApiEndpoint.post("request", "/api/password-resets")
      .setPayload(ResetRequest)
      .addSuccess(HttpApiSchema.Accepted)
      .addError(MailIsOffError)
      .addError(TooManyAttemptsError)
      .annotate(OpenApi.Summary, "Mail a link to this address, if it is a member's"),
  )
  .add(
    HttpApiEndpoint.post("confirm", "/api/password-resets/confirm")
      .setPayload(ResetConfirmation)
      .addError(InvalidPasswordLinkError)
      .annotate(OpenApi.Summary, "Set a password, with the token of a mailed link"),
  ) {}
