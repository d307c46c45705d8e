import { Staff, type StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { DateTime, Effect, Redacted, Schema } from "effect"
import { batched } from "../database/batched.ts"
import { execute, firstRow, flatRow } from "../database/rows.ts"
import type { Login } from "./login-repo.ts"
import { hashOf, type SessionToken } from "./session-token.ts"

const Session = Schema.Struct({ staff: flatRow(Staff), expiresAt: Schema.DateTimeUtc })

export class SessionRepo extends Effect.Service<SessionRepo>()("SessionRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    /** Tells whether it did. It doesn't if the login has changed since its password was checked. */
    const insert = Effect.fn("SessionRepo.insert")(
      (token: SessionToken, login: Login, expiresAt: DateTime.Utc) =>
        sql`
          insert into sessions (token_hash, staff_id, expires_at)
          select ${hashOf(token)}, id, ${DateTime.formatIso(expiresAt)} from staff
          where id = ${login.staff.id} and active
            and password_hash = ${Redacted.value(login.passwordHash)}
          for share
          returning staff_id
        `.pipe(
          execute,
          Effect.map((rows) => rows.length > 0),
        ),
    )

    const selectByHash = batched(
      (hashes) => sql`
        select token_hash as key, to_jsonb(staff) - 'password_hash' as staff, expires_at
        from sessions join staff on staff.id = staff_id
        where token_hash = any(${hashes})
      `,
    )

    const find = Effect.fn("SessionRepo.find")((token: SessionToken) =>
      firstRow(selectByHash(hashOf(token)), Session),
    )

    const remove = Effect.fn("SessionRepo.remove")((token: SessionToken) =>
      execute(sql`delete from sessions where token_hash = ${hashOf(token)}`),
    )

    const removeAllOf = Effect.fn("SessionRepo.removeAllOf")((staffId: StaffId) =>
      execute(sql`delete from sessions where staff_id = ${staffId}`),
    )

    const removeOthersOf = Effect.fn("SessionRepo.removeOthersOf")(
      (staffId: StaffId, kept: SessionToken) =>
        execute(
          sql`delete from sessions where staff_id = ${staffId} and token_hash <> ${hashOf(kept)}`,
        ),
    )

    const removeExpiredBefore = Effect.fn("SessionRepo.removeExpiredBefore")((time: DateTime.Utc) =>
      execute(sql`delete from sessions where expires_at < ${DateTime.formatIso(time)}`),
    )

    return { insert, find, remove, removeAllOf, removeOthersOf, removeExpiredBefore }
  }),
}) {}
