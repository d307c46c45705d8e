import { Staff, type StaffId } from "@app/domain/staff/staff"
import type { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { Effect, Redacted, Schema } from "effect"
import { allRows, execute, firstRow, flatRow } from "../../database/rows.ts"
import { PasswordHash } from "./password-hasher.ts"

export const Login = Schema.Struct({ staff: flatRow(Staff), passwordHash: PasswordHash })
export type Login = typeof Login.Type

/** The part of the staff table that signing in needs. */
export class LoginRepo extends Effect.Service<LoginRepo>()("LoginRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const selectActive = sql`select to_jsonb(staff) as staff, password_hash from staff where active`

    // A stored email can hold invisible marks, which are taken out of one that is typed.
    const findActive = Effect.fn("LoginRepo.findActive")((email: Email) =>
      sql`
        ${selectActive} and plain_email(email) = plain_email(${email}) order by length(email)
      `.pipe(firstRow(Login)),
    )

    const findActiveById = Effect.fn("LoginRepo.findActiveById")((id: StaffId) =>
      sql`${selectActive} and id = ${id}`.pipe(firstRow(Login)),
    )

    const listActiveAdmins = Effect.fn("LoginRepo.listActiveAdmins")(() =>
      sql`${selectActive} and role = 'admin'`.pipe(allRows(Login)),
    )

    const setPassword = Effect.fn("LoginRepo.setPassword")((id: StaffId, hash: PasswordHash) =>
      execute(sql`update staff set password_hash = ${Redacted.value(hash)} where id = ${id}`),
    )

    return { findActive, findActiveById, listActiveAdmins, setPassword }
  }),
}) {}
