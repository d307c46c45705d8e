import type { MailMessage } from "@app/domain/mail/mail-message"
import { MailIsOffError } from "@app/domain/mail/mail-mode"
import { Effect, Match } from "effect"
import { mailMode } from "./mail-settings.ts"
import { Outbox } from "./outbox.ts"

export class Mailer extends Effect.Service<Mailer>()("Mailer", {
  accessors: true,
  dependencies: [Outbox.Default],
  effect: Effect.gen(function* () {
    const outbox = yield* Outbox
    const mode = yield* mailMode

    /** Only writes to the outbox, in the caller's transaction. The mail leaves once that commits. */
    const send = Effect.fn("Mailer.send")((message: MailMessage) =>
      Match.value(mode).pipe(
        Match.when("send", () => outbox.add(message, "Waiting")),
        Match.when("keep", () => outbox.add(message, "Kept")),
        Match.when("off", () => Effect.fail(new MailIsOffError())),
        Match.exhaustive,
      ),
    )

    /** For a caller that must fail alike whether or not it finds someone to write to. */
    const ensureOn = Effect.fn("Mailer.ensureOn")(() =>
      Effect.asVoid(Effect.when(new MailIsOffError(), () => mode === "off")),
    )

    return { send, ensureOn }
  }),
}) {}
