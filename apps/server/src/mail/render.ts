import type { MailBody } from "@app/domain/mail/mail-message"
import { Match } from "effect"

type Block = MailBody[number]

const escapeHtml = (text: string) =>
  text.replaceAll(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`)

export const asText = (body: MailBody, publicUrl: string): string =>
  body
    .map(
      Match.type<Block>().pipe(
        Match.when(Match.string, (text) => text),
        Match.orElse(({ label, path }) => `${label}\n${publicUrl}${path}`),
      ),
    )
    .join("\n\n")

export const asHtml = (body: MailBody, publicUrl: string): string =>
  body
    .map(
      Match.type<Block>().pipe(
        Match.when(Match.string, (text) => escapeHtml(text).replaceAll("\n", "<br>")),
        Match.orElse(
          ({ label, path }) => `<a href="${escapeHtml(publicUrl + path)}">${escapeHtml(label)}</a>`,
        ),
      ),
    )
    .map((paragraph) => `<p>${paragraph}</p>`)
    .join("\n")
