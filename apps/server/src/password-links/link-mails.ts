import type { MailMessage } from "@app/domain/mail/mail-message"
import { setPasswordPath } from "@app/domain/password-links/password-reset-api"
import { productName } from "@app/domain/product"
import type { Staff } from "@app/domain/staff/staff"
import { Redacted, type Duration } from "effect"

/** Why a link is mailed: how long it then works, and what the mail says. */
export interface Occasion {
  readonly lifetime: Duration.DurationInput
  readonly subject: string
  readonly opening: string
  readonly closing: string
}

export const invitation: Occasion = {
  lifetime: "7 days",
  subject: `You are invited to ${productName}`,
  opening: `An admin has invited you to ${productName}. You will sign in with this email address.`,
  closing: "The link works once, for a week.",
}

export const forgottenPassword: Occasion = {
  lifetime: "1 hour",
  subject: `Reset your ${productName} password`,
  opening: `Someone has asked to reset your ${productName} password.`,
  closing: "The link works once, for an hour. If you didn't ask for it, you needn't do anything.",
}

export const linkMail = (
  { details }: Staff,
  { subject, opening, closing }: Occasion,
  token: Redacted.Redacted,
): MailMessage => ({
  to: details.email,
  subject,
  body: [
    `Hello ${details.name},`,
    opening,
    { label: "Choose your password", path: `${setPasswordPath}#${Redacted.value(token)}` },
    closing,
  ],
})
