import { Boolean, Context, Effect, Layer, Match, Schema } from "effect"
import { constVoid } from "effect/Function"
import { buffer } from "node:stream/consumers"
import PostalMime, { type Email } from "postal-mime"
import { SMTPServer } from "smtp-server"
import { makeServerTest } from "../../testing/app-test.ts"
import { until } from "../../testing/observe.ts"

export const publicUrl = "https://office.example.com"

type Received = Email & { readonly recipients: ReadonlyArray<string> }

/** What the server does about a recipient. A number is the code of a refusal. */
type Answer = "accept" | "hang" | number

const refusal = (responseCode: number) => Object.assign(new Error("Not here"), { responseCode })

const startMailServer = Effect.gen(function* () {
  const received: Array<Received> = []
  const attempts: Array<string> = []
  const answers = new Map<string, Answer>()

  const server = new SMTPServer({
    disabledCommands: ["STARTTLS"],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    onAuth: ({ username, password }, _, done) => {
      Boolean.match(password === "p@ss", {
        onTrue: () => done(null, { user: username }),
        onFalse: () => done(refusal(535)),
      })
    },
    onRcptTo: ({ address }, _, done) => {
      attempts.push(address)
      Match.value(answers.get(address) ?? "accept").pipe(
        Match.when("accept", () => done()),
        Match.when("hang", constVoid),
        Match.orElse((code) => done(refusal(code))),
      )
    },
    onData: (stream, { envelope }, done) => {
      const recipients = envelope.rcptTo.map(({ address }) => address)
      void buffer(stream)
        .then((raw) => PostalMime.parse(raw))
        .then((mail) => received.push({ ...mail, recipients }))
        .then(() => done())
    },
  }).on("error", constVoid)

  yield* Effect.acquireRelease(
    Effect.async((resume) => void server.listen(0, "127.0.0.1", () => resume(Effect.void))),
    () => Effect.async((resume) => server.close(() => resume(Effect.void))),
  )
  const { port } = yield* Schema.decodeUnknown(Schema.Struct({ port: Schema.Int }))(
    server.server.address(),
  )

  const inboxOf = (address: string) =>
    received.filter(({ recipients }) => recipients.includes(address))

  return {
    settings: {
      SMTP_URL: `smtp://office:p%40ss@127.0.0.1:${port}`,
      MAIL_FROM: "The office <office@example.com>",
      PUBLIC_URL: `${publicUrl}/`,
    },
    answers,
    inboxOf,
    /** Waits for that address's first message, or a later one. */
    messageTo: (address: string, index = 0) =>
      until(
        Effect.sync(() => inboxOf(address)),
        ({ length }) => length > index,
      ).pipe(Effect.flatMap((inbox) => Effect.fromNullable(inbox[index]))),
    attemptsFor: (address: string) =>
      Effect.sync(() => attempts.filter((it) => it === address).length),
  }
})

/** A real SMTP server on loopback, and the settings that make the app use it. */
export class MailServer extends Context.Tag("MailServer")<
  MailServer,
  Effect.Effect.Success<typeof startMailServer>
>() {}

export const MailServerTest = Layer.scoped(MailServer, startMailServer)

/** The whole server, sending its mail there. */
export const makeMailingServerTest = (overrides: Record<string, string> = {}) =>
  Layer.unwrapEffect(
    Effect.map(MailServer, ({ settings }) => makeServerTest({ ...settings, ...overrides })),
  )
