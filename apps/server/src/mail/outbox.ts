import { MailMessage } from "@app/domain/mail/mail-message"
import { stored } from "@app/domain/values/stored"
import { SqlClient } from "@effect/sql"
import { DateTime, Effect, Option, ParseResult, Redacted, Schema } from "effect"
import { Encryption } from "../database/encryption/encryption.ts"
import { allRows, execute, firstRow } from "../database/rows.ts"
import { dieOfMismatch } from "../telemetry/mismatch.ts"

const Row = Schema.Struct({
  id: Schema.UUID,
  createdAt: Schema.DateTimeUtc,
  status: Schema.Literal("Waiting", "Sent", "Failed", "Kept"),
  attempts: Schema.Int,
  nextAttemptAt: Schema.DateTimeUtc,
  message: Schema.String,
  reason: Schema.OptionFromNullOr(Schema.String),
})
type Row = typeof Row.Type

export interface StoredMail extends Omit<Row, "message"> {
  readonly message: MailMessage
}

const MessageJson = Schema.parseJson(stored(MailMessage))

/** The table of mail. A message and the reason for its refusal are encrypted under `SECRET_KEY`. */
export class Outbox extends Effect.Service<Outbox>()("Outbox", {
  accessors: true,
  dependencies: [Encryption.Default],
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const encryption = yield* Encryption

    const encrypt = (text: string) => encryption.encrypt(Redacted.make(text))
    const decrypt = (text: string) => Effect.map(encryption.decrypt(text), Redacted.value)
    const seal = (message: MailMessage) => encrypt(Schema.encodeSync(MessageJson)(message))

    const open = Effect.fnUntraced(function* (row: Row) {
      const json = yield* decrypt(row.message)
      const message = yield* ParseResult.decode(MessageJson)(json).pipe(
        dieOfMismatch("A stored mail"),
      )
      return { ...row, message, reason: yield* Effect.transposeMapOption(row.reason, decrypt) }
    })

    const add = Effect.fn("Outbox.add")(function* (message: MailMessage, status: Row["status"]) {
      const now = DateTime.formatIso(yield* DateTime.now)
      const row = { createdAt: now, nextAttemptAt: now, status, message: yield* seal(message) }
      yield* execute(sql`insert into _mail ${sql.insert(row)}`)
    })

    /** Takes a message that is due. No other server takes it before `until`. */
    const claim = Effect.fn("Outbox.claim")((now: DateTime.Utc, until: DateTime.Utc) =>
      sql`
        with due as (
          select id from _mail
          where status = 'Waiting' and next_attempt_at <= ${DateTime.formatIso(now)}
          order by next_attempt_at limit 1 for update skip locked
        )
        update _mail set attempts = attempts + 1, next_attempt_at = ${DateTime.formatIso(until)}
        from due where _mail.id = due.id returning _mail.*
      `.pipe(firstRow(Row), Effect.flatMap(Effect.transposeMapOption(open))),
    )

    const extendClaim = Effect.fn("Outbox.extendClaim")((id: string, until: DateTime.Utc) =>
      execute(
        sql`update _mail set next_attempt_at = ${DateTime.formatIso(until)} where id = ${id}`,
      ),
    )

    const save = Effect.fn("Outbox.save")(function* (mail: StoredMail) {
      const columns = {
        status: mail.status,
        nextAttemptAt: DateTime.formatIso(mail.nextAttemptAt),
        message: yield* seal(mail.message),
        reason: Option.getOrNull(yield* Effect.transposeMapOption(mail.reason, encrypt)),
      }
      yield* execute(sql`update _mail set ${sql.update(columns)} where id = ${mail.id}`)
    })

    /** Those in trouble come first, so that no number of sent ones can hide them. */
    const listLatest = Effect.fn("Outbox.listLatest")(() =>
      sql`select * from _mail order by reason is null, created_at desc, id limit 200`.pipe(
        allRows(Row),
        Effect.flatMap(Effect.forEach(open)),
      ),
    )

    const removeBefore = Effect.fn("Outbox.removeBefore")((time: DateTime.Utc) =>
      execute(sql`delete from _mail where created_at < ${DateTime.formatIso(time)}`),
    )

    return { add, claim, extendClaim, save, listLatest, removeBefore }
  }),
}) {}
