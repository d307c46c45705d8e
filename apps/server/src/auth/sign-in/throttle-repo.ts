import { SqlClient, type Statement } from "@effect/sql"
import { DateTime, Effect, Schema } from "effect"
import { allRows, execute, firstRow } from "../../database/rows.ts"

const Failures = Schema.Struct({ failures: Schema.Int, forgottenAt: Schema.DateTimeUtc })

export class ThrottleRepo extends Effect.Service<ThrottleRepo>()("ThrottleRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    // Folded as the staff's emails are, so that no other spelling gets a count of its own.
    // Hashed, because people mistype passwords into the email field.
    const keyOf = (subject: string | Statement.Fragment) =>
      sql`encode(sha256(convert_to(plain_email(${subject}), 'UTF8')), 'hex')`

    const find = Effect.fn("ThrottleRepo.find")((subject: string, now: DateTime.Utc) =>
      sql`
        select failures, forgotten_at from failed_attempts
        where subject = ${keyOf(subject)} and forgotten_at > ${DateTime.formatIso(now)}
      `.pipe(firstRow(Failures)),
    )

    /** A count that is forgotten by now starts again. */
    /** The failures of those subjects that have some. */
    const findAll = Effect.fn("ThrottleRepo.findAll")(
      (subjects: ReadonlyArray<string>, now: DateTime.Utc) =>
        sql`
          select asked as subject, failures, forgotten_at
          from unnest(${subjects}::text[]) as asked join failed_attempts on subject = ${keyOf(sql`asked`)}
          where forgotten_at > ${DateTime.formatIso(now)}
        `.pipe(allRows(Schema.Struct({ ...Failures.fields, subject: Schema.String }))),
    )

    const addFailure = Effect.fn("ThrottleRepo.addFailure")(
      (subject: string, now: DateTime.Utc, forgottenAt: DateTime.Utc) =>
        execute(sql`
          insert into failed_attempts as past (subject, failures, forgotten_at)
          values (${keyOf(subject)}, 1, ${DateTime.formatIso(forgottenAt)})
          on conflict (subject) do update set
            failures = case when past.forgotten_at > ${DateTime.formatIso(now)}
              then past.failures + 1 else 1 end,
            forgotten_at = case when past.forgotten_at > ${DateTime.formatIso(now)}
              then past.forgotten_at else excluded.forgotten_at end
        `),
    )

    const remove = Effect.fn("ThrottleRepo.remove")((subject: string) =>
      execute(sql`delete from failed_attempts where subject = ${keyOf(subject)}`),
    )

    const removeForgotten = Effect.fn("ThrottleRepo.removeForgotten")((now: DateTime.Utc) =>
      execute(sql`delete from failed_attempts where forgotten_at <= ${DateTime.formatIso(now)}`),
    )

    return { find, findAll, addFailure, remove, removeForgotten }
  }),
}) {}
