import { type Delivery, MailOutboxRpcs, type OutboxEntry } from "@app/domain/mail/outbox-rpcs"
import { Effect, Layer, Option } from "effect"
import { authorize } from "../auth/actor.ts"
import { mailMode, publicUrl } from "./mail-settings.ts"
import { Outbox, type StoredMail } from "./outbox.ts"

// Admins read the body only of mail that is kept for them.
const deliveries: Record<StoredMail["status"], (mail: StoredMail) => Delivery> = {
  Waiting: ({ nextAttemptAt, reason }) => ({ _tag: "Waiting", nextAttemptAt, reason }),
  Sent: () => ({ _tag: "Sent" }),
  Failed: ({ reason }) => ({ _tag: "Failed", reason: Option.getOrElse(reason, () => "") }),
  Kept: ({ message }) => ({ _tag: "Kept", body: message.body }),
}

const toEntry = (mail: StoredMail): OutboxEntry => ({
  id: mail.id,
  createdAt: mail.createdAt,
  to: mail.message.to,
  subject: mail.message.subject,
  delivery: deliveries[mail.status](mail),
})

export const OutboxHandlersLive = MailOutboxRpcs.toLayer(
  Effect.gen(function* () {
    const settings = { mode: yield* mailMode, publicUrl: yield* publicUrl }
    return {
      "_mail.list": () =>
        authorize("manageStaff").pipe(
          Effect.zipRight(Outbox.listLatest()),
          Effect.map((latest) => ({ ...settings, entries: latest.map(toEntry) })),
        ),
    }
  }),
).pipe(Layer.provide(Outbox.Default))
