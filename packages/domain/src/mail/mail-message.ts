import { Schema } from "effect"
import { Email } from "../values/email.ts"

/** To a page of this app. The mail gives it after `PUBLIC_URL`. */
const Link = Schema.Struct({
  label: Schema.String,
  path: Schema.TemplateLiteral("/", Schema.String),
})

/** Paragraphs and links. It holds no markup, so a user's text can go anywhere in it. */
export const MailBody = Schema.Array(Schema.Union(Schema.String, Link))
export type MailBody = typeof MailBody.Type

export const MailMessage = Schema.Struct({ to: Email, subject: Schema.String, body: MailBody })
export type MailMessage = typeof MailMessage.Type
