import { expect, it } from "@effect/vitest"
import { ConfigProvider, Effect } from "effect"
import { explain } from "../start-up/explain.ts"
import { mailMode } from "./mail-settings.ts"

const smtp = {
  SMTP_URL: "smtp://office:secret@mail.example.com:587",
  MAIL_FROM: "office@example.com",
  PUBLIC_URL: "https://office.example.com",
}

it.effect.each([
  [{}, /^off$/],
  [{ SMTP_URL: "", MAIL_FROM: "", PUBLIC_URL: "" }, /^off$/],
  [{ DEMO: "true" }, /^keep$/],
  [{ KEEP_MAIL: "true" }, /^keep$/],
  [{ ...smtp, DEMO: "true" }, /^send$/],
  [{ ...smtp, MAIL_FROM: "" }, /SMTP_URL needs both MAIL_FROM and PUBLIC_URL/],
  [{ SMTP_URL: smtp.SMTP_URL, MAIL_FROM: smtp.MAIL_FROM }, /SMTP_URL needs both/],
  [{ ...smtp, SMTP_URL: "office:secret@mail.example.com" }, /^The setting SMTP_URL is wrong/],
  [{ ...smtp, MAIL_FROM: "The office" }, /^The setting MAIL_FROM is wrong/],
  [{ ...smtp, PUBLIC_URL: "office.example.com" }, /^The setting PUBLIC_URL is wrong/],
  [{ ...smtp, PUBLIC_URL: "https://office.example.com/#top" }, /^The setting PUBLIC_URL is wrong/],
] as const)("reads %j", ([settings, expected]) =>
  Effect.gen(function* () {
    const outcome = yield* Effect.match(mailMode, { onSuccess: String, onFailure: explain })
    expect(outcome).toMatch(expected)
    expect(outcome).not.toContain("secret")
  }).pipe(Effect.withConfigProvider(ConfigProvider.fromMap(new Map(Object.entries(settings))))),
)
