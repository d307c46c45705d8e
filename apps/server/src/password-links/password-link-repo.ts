import { StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { DateTime, Effect, Schema, type Redacted } from "effect"
import { hashOf } from "../auth/sessions/session-token.ts"
import { execute, firstRow } from "../database/rows.ts"

const Owner = Schema.pluck(Schema.Struct({ staffId: StaffId }), "staffId")

/** A member has one link at most. A trigger voids it when their password, email or access changes. */
export class PasswordLinkRepo extends Effect.Service<PasswordLinkRepo>()("PasswordLinkRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const replace = Effect.fn("PasswordLinkRepo.replace")(
      (staffId: StaffId, token: Redacted.Redacted, expiresAt: DateTime.Utc) =>
        execute(sql`
          insert into _password_links (staff_id, token_hash, expires_at)
          values (${staffId}, ${hashOf(token)}, ${DateTime.formatIso(expiresAt)})
          on conflict (staff_id) do update
          set token_hash = excluded.token_hash, expires_at = excluded.expires_at
        `),
    )

    /** Within a transaction, the link is then this caller's alone. */
    const findOwner = Effect.fn("PasswordLinkRepo.findOwner")(
      (token: Redacted.Redacted, now: DateTime.Utc) =>
        sql`
          select staff_id from _password_links
          where token_hash = ${hashOf(token)} and expires_at > ${DateTime.formatIso(now)}
          for update
        `.pipe(firstRow(Owner)),
    )

    return { replace, findOwner }
  }),
}) {}
