import { Schema } from "effect"

const PasswordText = Schema.String.pipe(
  Schema.minLength(1, { message: () => "Enter the password." }),
  Schema.maxLength(200, { message: () => "Use at most 200 characters." }),
)

/** A password to check. It isn't held to today's rules, which may be newer than it is. */
export const Password = Schema.Redacted(PasswordText)
export type Password = typeof Password.Type

export const NewPassword = Schema.Redacted(
  PasswordText.pipe(Schema.minLength(8, { message: () => "Use at least 8 characters." })),
)
