import type { MailMessage } from "@app/domain/mail/mail-message"
import { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { ConfigProvider, Effect, Layer, Option } from "effect"
import { transactions } from "../database/transaction.ts"
import { BackstageTest } from "../testing/app-test.ts"
import { signInAs } from "../testing/clients.ts"
import { until } from "../testing/observe.ts"
import { unique } from "../testing/sample.ts"
import { removeOldMail } from "./mail.ts"
import { Mailer } from "./mailer.ts"
import { Outbox } from "./outbox.ts"
import {
  MailServer,
  MailServerTest,
  makeMailingServerTest,
  publicUrl,
} from "./testing/mail-server.ts"

const SECRET_KEY = "0123456789abcdef".repeat(4)

const MailerTest = Layer.unwrapEffect(
  Effect.map(MailServer, ({ settings }) =>
    Layer.provide(
      Layer.merge(Mailer.Default, Outbox.Default),
      Layer.setConfigProvider(ConfigProvider.fromJson({ ...settings, SECRET_KEY })),
    ),
  ),
).pipe(Layer.provideMerge(Layer.merge(MailServerTest, BackstageTest)))

const withServer = (settings: Record<string, string> = {}) =>
  Effect.provide(makeMailingServerTest({ SECRET_KEY, ...settings }))

const newMessage = (): MailMessage => ({
  to: Email.make(`${unique()}@example.com`),
  subject: "A subject",
  body: ["A secret"],
})

const untilDelivery = Effect.fnUntraced(function* ({ to }: MailMessage, pattern: RegExp) {
  const { rpc } = yield* signInAs("admin")
  const look = Effect.map(rpc._mail.list({}), ({ entries }) => entries.find((it) => it.to === to))
  return (yield* until(look, (entry) => pattern.test(JSON.stringify(entry ?? {}))))?.delivery
})

const storedOf = ({ to }: MailMessage) =>
  Effect.flatMap(Outbox.listLatest(), (all) =>
    Effect.fromNullable(all.find((it) => it.message.to === to)),
  )

const skipTheWait = Effect.flatMap(
  SqlClient.SqlClient,
  (sql) => sql`update _mail set next_attempt_at = now() where status = 'Waiting'`,
)

layer(MailerTest, { excludeTestServices: true })("mail", (it) => {
  it.scoped("keeps users' text as text in both parts and in the headers", () =>
    Effect.gen(function* () {
      const text = `<b>"Zoë" & co</b>\n.\nMAIL FROM:<x@example.com>`
      const subject = "=?utf-8?B?SGk=?= Zoë\r\nBcc: x@example.com"
      const message = { ...newMessage(), subject }
      yield* Mailer.send({ ...message, body: [text, { label: "<i>", path: `/a?b="c"` }] })

      const mail = yield* (yield* MailServer).messageTo(message.to)
      expect(mail).toMatchObject({
        recipients: [message.to],
        from: { name: "The office", address: "office@example.com" },
        subject: "=?utf-8?B?SGk=?= Zoë Bcc: x@example.com",
      })
      expect(mail.bcc).toBeUndefined()
      expect(mail.text?.trim()).toBe(`${text}\n\n<i>\n${publicUrl}/a?b="c"`)
      expect(mail.html?.match(/<[^>]*>/g)?.join("")).toBe(
        `<p><br><br></p><p><a href="${publicUrl}/a?b=&#34;c&#34;"></a></p>`,
      )
    }).pipe(withServer()),
  )

  it.scoped(
    "sends nothing of a rolled-back write, and each of the rest once from two servers",
    () =>
      Effect.gen(function* () {
        const { inboxOf } = yield* MailServer
        const inTransaction = yield* transactions
        const undone = newMessage()
        const messages = Array.from({ length: 20 }, newMessage)
        yield* Mailer.send(undone).pipe(
          Effect.zipRight(Effect.dieMessage("Undo")),
          inTransaction,
          Effect.exit,
        )
        yield* inTransaction(Effect.forEach(messages, Mailer.send))

        yield* until(Effect.forEach(messages, storedOf), (all) =>
          all.every((it) => it.status === "Sent"),
        )
        expect(messages.map(({ to }) => inboxOf(to).length)).toEqual(messages.map(() => 1))
        expect(inboxOf(undone.to)).toEqual([])
      }).pipe(withServer(), withServer()),
  )

  it.scoped(
    "tries a temporary refusal again within a minute, then later, and erases what it sent",
    () =>
      Effect.gen(function* () {
        const { answers, messageTo } = yield* MailServer
        const message = newMessage()
        const pauseAfter = (attempts: number) =>
          until(
            storedOf(message),
            (mail) =>
              mail.attempts === attempts &&
              Option.exists(mail.reason, (it) => it.includes(`45${attempts}`)),
          ).pipe(
            Effect.map(
              ({ nextAttemptAt, createdAt }) => nextAttemptAt.epochMillis - createdAt.epochMillis,
            ),
          )
        answers.set(message.to, 451)
        yield* Mailer.send(message)
        expect(yield* pauseAfter(1)).toSatisfy(
          (millis: number) => millis >= 15_000 && millis < 60_000,
        )

        answers.set(message.to, 452)
        yield* skipTheWait
        expect(yield* pauseAfter(2)).toBeGreaterThanOrEqual(30_000)

        answers.delete(message.to)
        yield* skipTheWait
        expect((yield* messageTo(message.to)).text).toContain("A secret")
        expect(yield* untilDelivery(message, /Sent/)).toEqual({ _tag: "Sent" })
        expect((yield* storedOf(message)).message.body).toEqual([])
      }).pipe(withServer()),
  )

  it.scoped("shows admins a permanent refusal, and a temporary one that never ends", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const { answers, attemptsFor } = yield* MailServer
      const [refused, deferred] = [newMessage(), newMessage()]
      answers.set(refused.to, 550).set(deferred.to, 451)
      yield* Effect.forEach([refused, deferred], Mailer.send)
      expect(JSON.stringify(yield* untilDelivery(refused, /Failed/))).toContain("550 Not here")

      yield* untilDelivery(deferred, /451 Not here/)
      yield* sql`update _mail set attempts = 79, next_attempt_at = now()`
      expect(JSON.stringify(yield* untilDelivery(deferred, /Failed/))).toContain("451 Not here")
      expect(yield* attemptsFor(refused.to)).toBe(1)
    }).pipe(withServer()),
  )

  it.scoped(
    "keeps a message, encrypted, through a wrong SMTP password and a stop in mid-send",
    () =>
      Effect.gen(function* () {
        const sql = yield* SqlClient.SqlClient
        const { answers, attemptsFor, messageTo, settings } = yield* MailServer
        const message = newMessage()
        yield* Mailer.send(message)
        const SMTP_URL = settings.SMTP_URL.replace("p%40ss", "wrong")
        expect(
          yield* untilDelivery(message, /535 Not here/).pipe(withServer({ SMTP_URL })),
        ).toMatchObject({ _tag: "Waiting" })
        expect(JSON.stringify(yield* sql`select * from _mail`)).not.toMatch(
          /example|A su|A sec|Not here/,
        )

        answers.set(message.to, "hang")
        yield* skipTheWait
        // While one message hangs, the server answers calls and sends others.
        const other = newMessage()
        yield* until(attemptsFor(message.to), (count) => count > 0).pipe(
          Effect.zipRight(Mailer.send(other)),
          Effect.zipRight(untilDelivery(other, /Sent/)),
          withServer(),
        )

        answers.delete(message.to)
        yield* skipTheWait
        expect((yield* messageTo(message.to).pipe(withServer())).text).toContain("A secret")
      }),
  )

  it.scoped("is removed after 30 days", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const recent = newMessage()
      yield* Mailer.send(newMessage())
      yield* sql`update _mail set created_at = now() - interval '31 days'`
      yield* Mailer.send(recent)
      yield* removeOldMail.run
      expect((yield* Outbox.listLatest()).map(({ message }) => message)).toEqual([recent])
    }),
  )
})
