import { DateTime, Effect, Layer, Option, Schedule } from "effect"
import { EncryptedColumnsLive } from "../database/encryption/encrypted-columns.ts"
import type { Job } from "../jobs/job.ts"
import { Courier } from "./courier.ts"
import { smtpSettings, type SmtpSettings } from "./mail-settings.ts"
import { OutboxHandlersLive } from "./outbox-handlers.ts"
import { Outbox } from "./outbox.ts"
import { SmtpLive } from "./smtp.ts"

const messagesAtOnce = 4

const keepDelivering = Courier.deliverNext().pipe(
  Effect.forever,
  Effect.sandbox,
  Effect.tapError((cause) => Effect.logWarning("The outbox will be read again", cause)),
  Effect.retry(Schedule.spaced("5 seconds")),
  // Or each look at an empty outbox would add a span.
  Effect.withTracerEnabled(false),
  Effect.interruptible,
  Effect.forkScoped,
)

const DeliveryLive = (settings: SmtpSettings) =>
  Layer.scopedDiscard(Effect.replicateEffect(keepDelivering, messagesAtOnce)).pipe(
    Layer.provide(Courier.Default),
    Layer.provide(SmtpLive(settings)),
  )

export const MailLive = Layer.mergeAll(
  OutboxHandlersLive,
  Outbox.Default,
  Layer.unwrapEffect(
    Effect.map(smtpSettings, Option.match({ onSome: DeliveryLive, onNone: () => Layer.empty })),
  ),
).pipe(Layer.provide(EncryptedColumnsLive("_mail", ["message", "reason"])))

export const removeOldMail = {
  name: "Remove old mail",
  schedule: "5 3 * * *",
  run: Effect.flatMap(DateTime.now, (now) =>
    Outbox.removeBefore(DateTime.subtractDuration(now, "30 days")),
  ),
} satisfies Job
