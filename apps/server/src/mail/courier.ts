import type { DatabaseError } from "@app/domain/calls/fault-errors"
import { Boolean, DateTime, Duration, Effect, Option, Redacted, Schedule } from "effect"
import { Outbox, type StoredMail } from "./outbox.ts"
import { Smtp } from "./smtp.ts"

/** How long the mail that a killed server was sending waits for another. */
const claimTime = Duration.seconds(20)

/** They take about three days. */
const mostAttempts = 80

const pauseAfter = (attempts: number) =>
  Duration.min(Duration.seconds(15 * 2 ** (attempts - 1)), Duration.hours(1))

const fromNow = (duration: Duration.Duration) =>
  Effect.map(DateTime.now, DateTime.addDuration(duration))

// A body can hold a link that sets a password, so it is kept no longer than it is needed.
const finished = (mail: StoredMail, status: "Sent" | "Failed"): StoredMail => ({
  ...mail,
  status,
  message: { ...mail.message, body: [] },
})

/** Takes mail from the outbox to the mail server. It holds no transaction while it waits. */
export class Courier extends Effect.Service<Courier>()("Courier", {
  accessors: true,
  dependencies: [Outbox.Default],
  effect: Effect.gen(function* () {
    const outbox = yield* Outbox
    const smtp = yield* Smtp
    const oneAtATime = (yield* Effect.makeSemaphore(1)).withPermits(1)

    const keepClaim = (id: string) =>
      fromNow(claimTime).pipe(
        Effect.flatMap((until) => outbox.extendClaim(id, until)),
        Effect.ignore,
        Effect.schedule(Schedule.spaced("5 seconds")),
      )

    const afterRefusal = Effect.fnUntraced(function* (mail: StoredMail, isPermanent: boolean) {
      const isFinal = isPermanent || mail.attempts >= mostAttempts
      const nextAttemptAt = yield* fromNow(pauseAfter(mail.attempts))
      yield* Effect.logWarning("Mail was not delivered").pipe(
        Effect.annotateLogs({ mailId: mail.id, attempts: mail.attempts, isFinal }),
      )
      return Boolean.match(isFinal, {
        onTrue: () => finished(mail, "Failed"),
        onFalse: () => ({ ...mail, nextAttemptAt }),
      })
    })

    const deliver = (mail: StoredMail) =>
      Effect.forkScoped(keepClaim(mail.id)).pipe(
        Effect.zipRight(smtp.send(mail.id, mail.message)),
        Effect.scoped,
        Effect.as({ ...finished(mail, "Sent"), reason: Option.none() }),
        Effect.catchTag("MailRefusedError", ({ reason, isPermanent }) =>
          afterRefusal({ ...mail, reason: Option.some(Redacted.value(reason)) }, isPermanent),
        ),
        Effect.flatMap(outbox.save),
      )

    const nextDue: Effect.Effect<StoredMail, DatabaseError> = Effect.all([
      DateTime.now,
      fromNow(claimTime),
    ]).pipe(
      Effect.flatMap(([now, until]) => outbox.claim(now, until)),
      Effect.flatMap(
        Option.match({ onSome: Effect.succeed, onNone: () => Effect.delay(nextDue, "1 second") }),
      ),
    )

    /** Waits until a message is due, and tries it. Of several callers, one at a time looks. */
    const deliverNext = Effect.fn("Courier.deliverNext")(() =>
      oneAtATime(nextDue).pipe(Effect.flatMap(deliver)),
    )

    return { deliverNext }
  }),
}) {}
