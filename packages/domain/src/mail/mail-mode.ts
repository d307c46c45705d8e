import { HttpApiSchema } from "@effect/platform"
import { Schema } from "effect"
import { sentence } from "../values/error-fields.ts"

/** What becomes of mail: it is sent, kept for admins to read as in the demo, or refused. */
export const MailMode = Schema.Literal("send", "keep", "off")
export type MailMode = typeof MailMode.Type

export class MailIsOffError extends Schema.TaggedError<MailIsOffError>()(
  "MailIsOffError",
  { message: sentence("This server isn't set up to send mail.") },
  HttpApiSchema.annotations({ status: 409 }),
) {}
