import type { MailMode } from "@app/domain/mail/mail-mode"
import { Boolean, Config, Option, Redacted } from "effect"
import { demoMode } from "../auth/sign-in/demo-logins.ts"

// A compose file passes on a setting that isn't set as an empty one.
const optional = (name: string, isValid: (text: string) => boolean, message: string) =>
  Config.string().pipe(
    Config.validate({ message, validation: (text) => text === "" || isValid(text) }),
    Config.nested(name),
    Config.option,
    Config.map(Option.filter((text) => text !== "")),
  )

const isUrlLike = (pattern: RegExp) => (text: string) => pattern.test(text) && URL.canParse(text)

const smtpUrl = optional(
  "SMTP_URL",
  isUrlLike(/^smtps?:\/\/[^/]/),
  "Expected an address such as smtp://user:password@host:587",
).pipe(Config.map(Option.map(Redacted.make)))

const mailFrom = optional(
  "MAIL_FROM",
  (text) => /^([^\s@<>]+@[^\s@<>]+|[^<>\r\n]*<[^\s@<>]+@[^\s@<>]+>)$/.test(text),
  "Expected office@example.com, or Office <office@example.com>",
)

export const publicUrl: Config.Config<Option.Option<string>> = optional(
  "PUBLIC_URL",
  isUrlLike(/^https?:\/\/[^/\s?#@][^\s?#@]*$/),
  "Expected the address that staff open, such as https://office.example.com",
).pipe(Config.map(Option.map((url) => url.replace(/\/+$/, ""))))

export interface SmtpSettings {
  readonly url: Redacted.Redacted
  readonly from: string
  readonly publicUrl: string
}

export const smtpSettings: Config.Config<Option.Option<SmtpSettings>> = Config.all({
  url: smtpUrl,
  from: mailFrom,
  publicUrl,
}).pipe(
  Config.validate({
    message: "SMTP_URL needs both MAIL_FROM and PUBLIC_URL",
    validation: (settings) => Option.isNone(settings.url) || Option.isSome(Option.all(settings)),
  }),
  Config.map((settings) => Option.all(settings)),
)

const withoutSmtp = Config.all([
  Config.withDefault(Config.boolean("KEEP_MAIL"), false),
  demoMode,
]).pipe(
  Config.map(([isAsked, isDemo]) =>
    Boolean.match(isAsked || isDemo, {
      onTrue: (): MailMode => "keep",
      onFalse: (): MailMode => "off",
    }),
  ),
)

export const mailMode: Config.Config<MailMode> = Config.zipWith(
  smtpSettings,
  withoutSmtp,
  (smtp, otherwise) =>
    Option.match(smtp, { onSome: (): MailMode => "send", onNone: () => otherwise }),
)
