import { OwnSession, SessionId } from "@app/domain/staff/own-session"
import { Staff, StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { DateTime, Effect, Option, Redacted, Schema } from "effect"
import { batched } from "../../database/batched.ts"
import { allRows, execute, firstRow, flatRow } from "../../database/rows.ts"
import type { Login } from "../sign-in/login-repo.ts"
import { hashOf, type SessionToken } from "./session-token.ts"

const Session = Schema.Struct({
  staff: flatRow(Staff),
  expiresAt: Schema.DateTimeUtc,
  hasSecondStep: Schema.Boolean,
})

const SessionIds = Schema.Struct({ sessionId: SessionId, staffId: StaffId })

interface NewSession {
  readonly token: SessionToken
  readonly device: Option.Option<string>
  readonly signedInAt: DateTime.Utc
  readonly expiresAt: DateTime.Utc
}

export class SessionRepo extends Effect.Service<SessionRepo>()("SessionRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const returningIds = sql`returning id as session_id, staff_id`

    /** Inserts nothing if the login has changed since its password was checked. */
    const insert = Effect.fn("SessionRepo.insert")((login: Login, session: NewSession) =>
      sql`
        insert into sessions (token_hash, staff_id, device, signed_in_at, expires_at)
        select ${hashOf(session.token)}, id, ${Option.getOrNull(session.device)},
          ${DateTime.formatIso(session.signedInAt)}, ${DateTime.formatIso(session.expiresAt)}
        from staff
        where id = ${login.staff.id} and active
          and password_hash = ${Redacted.value(login.passwordHash)}
        for share
        ${returningIds}
      `.pipe(firstRow(SessionIds)),
    )

    const selectByHash = batched(
      (hashes) => sql`
        select token_hash as batch_key, to_jsonb(staff) - 'password_hash' as staff, expires_at,
          exists (select from second_steps where staff_id = staff.id and secret is not null)
            as has_second_step
        from sessions join staff on staff.id = staff_id
        where token_hash = any(${hashes})
      `,
    )

    const find = Effect.fn("SessionRepo.find")((token: SessionToken) =>
      firstRow(selectByHash(hashOf(token)), Session),
    )

    const listOf = Effect.fn("SessionRepo.listOf")(
      (staffId: StaffId, current: SessionToken, now: DateTime.Utc) =>
        sql`
          select id, device, signed_in_at, expires_at, token_hash = ${hashOf(current)} as current
          from sessions where staff_id = ${staffId} and expires_at > ${DateTime.formatIso(now)}
          order by current desc, expires_at desc
        `.pipe(allRows(OwnSession)),
    )

    const remove = Effect.fn("SessionRepo.remove")((token: SessionToken) =>
      sql`delete from sessions where token_hash = ${hashOf(token)} ${returningIds}`.pipe(
        firstRow(SessionIds),
      ),
    )

    const removeOneOf = Effect.fn("SessionRepo.removeOneOf")((staffId: StaffId, id: SessionId) =>
      sql`delete from sessions where staff_id = ${staffId} and id = ${id} ${returningIds}`.pipe(
        allRows(SessionIds),
      ),
    )

    const removeOthersOf = Effect.fn("SessionRepo.removeOthersOf")(
      (staffId: StaffId, kept: SessionToken) =>
        sql`
          delete from sessions where staff_id = ${staffId} and token_hash <> ${hashOf(kept)}
          ${returningIds}
        `.pipe(allRows(SessionIds)),
    )

    /** Their tokens go too, and go second, as a session may be in the middle of making one. */
    const removeAllOf = Effect.fn("SessionRepo.removeAllOf")(function* (staffId: StaffId) {
      yield* execute(sql`delete from sessions where staff_id = ${staffId}`)
      yield* execute(sql`delete from _staff_tokens where staff_id = ${staffId}`)
    })

    const removeExpiredBefore = Effect.fn("SessionRepo.removeExpiredBefore")((time: DateTime.Utc) =>
      execute(sql`delete from sessions where expires_at < ${DateTime.formatIso(time)}`),
    )

    return {
      insert,
      find,
      listOf,
      remove,
      removeOneOf,
      removeOthersOf,
      removeAllOf,
      removeExpiredBefore,
    }
  }),
}) {}
