import type { MailMessage } from "@app/domain/mail/mail-message"
import { HttpApiSchema } from "@effect/platform"
import { Boolean, Context, Effect, Layer, Redacted, Schema } from "effect"
import { createTransport } from "nodemailer"
import { encodeWord } from "nodemailer/lib/mime-funcs"
import type { SmtpSettings } from "./mail-settings.ts"
import { asHtml, asText } from "./render.ts"

/** The reason can quote an address, so it is kept out of `message`, which spans show. */
class MailRefusedError extends Schema.TaggedError<MailRefusedError>()(
  "MailRefusedError",
  { message: Schema.String, reason: Schema.Redacted(Schema.String), isPermanent: Schema.Boolean },
  HttpApiSchema.annotations({ status: 502 }),
) {}

export class Smtp extends Context.Tag("Smtp")<
  Smtp,
  { readonly send: (id: string, message: MailMessage) => Effect.Effect<void, MailRefusedError> }
>() {}

const isAboutTheMessage = Schema.is(
  Schema.Struct({ code: Schema.Literal("EENVELOPE", "EMESSAGE") }),
)

// 530 asks for a login, which is a fault of the settings, and those can be mended.
const isTemporary = Schema.is(
  Schema.Struct({
    responseCode: Schema.Union(Schema.Number.pipe(Schema.between(400, 499)), Schema.Literal(530)),
  }),
)

const refusal = (cause: unknown) =>
  new MailRefusedError({
    message: "The mail server didn't take the message.",
    reason: Redacted.make(
      String(cause)
        .replace(/^Error: /, "")
        .replaceAll(/\p{Cc}+/gu, " ")
        .slice(0, 500),
    ),
    isPermanent: isAboutTheMessage(cause) && !isTemporary(cause),
  })

// Nodemailer passes on what looks encoded already, and a reader would then show it decoded.
const asHeader = (text: string) => {
  const line = text.replaceAll(/\p{Cc}+/gu, " ")
  return Boolean.match(line.includes("=?"), {
    onTrue: () => encodeWord(line, "B", 52),
    onFalse: () => line,
  })
}

export const SmtpLive = ({ url, from, publicUrl }: SmtpSettings) =>
  Layer.sync(Smtp, () => {
    const transport = createTransport({
      url: Redacted.value(url),
      connectionTimeout: 20_000,
      socketTimeout: 120_000,
    })
    const send = (id: string, { to, subject, body }: MailMessage) =>
      Effect.tryPromise({
        try: () =>
          transport.sendMail({
            from,
            // As an object, since a text would be read as a list of names and addresses.
            to: { name: "", address: to },
            subject: asHeader(subject),
            text: asText(body, publicUrl),
            html: asHtml(body, publicUrl),
            // The same at each attempt, so that a mailbox can tell a message that came twice.
            messageId: `<${id}@${new URL(publicUrl).hostname}>`,
            headers: { "Auto-Submitted": "auto-generated" },
          }),
        catch: refusal,
      }).pipe(Effect.asVoid)
    return { send }
  })
