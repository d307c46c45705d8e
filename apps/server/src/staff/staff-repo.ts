import { StaffEmailAlreadyInUseError, StaffIdTakenError } from "@app/domain/staff/staff-errors"
import { Staff, type NewStaff, type StaffDetails, type StaffId } from "@app/domain/staff/staff"
import type { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { Effect, Redacted, Schema } from "effect"
import { PasswordHash } from "../auth/password-hasher.ts"
import { fingerprintOf } from "../database/fingerprint.ts"
import { allRows, execute, firstRow, flatRow, onlyRow } from "../database/rows.ts"
import { onViolation } from "../database/sql-errors.ts"

const StaffRow = flatRow(Staff)

const Login = Schema.Struct({ staff: StaffRow, passwordHash: PasswordHash })
export type Login = typeof Login.Type

const violations = (staffId: StaffId) => ({
  staff_email_key: () => new StaffEmailAlreadyInUseError({ staffId }),
})

export class StaffRepo extends Effect.Service<StaffRepo>()("StaffRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const selectLogin = sql`select to_jsonb(staff) as staff, password_hash from staff`

    const insert = Effect.fn("StaffRepo.insert")(({ id, details }: NewStaff, hash: PasswordHash) =>
      sql`
        insert into staff ${sql.insert({
          id,
          ...details,
          passwordHash: Redacted.value(hash),
          fingerprint: fingerprintOf(details),
        })}
        returning *
      `.pipe(
        onViolation({
          ...violations(id),
          staff_pkey: () => new StaffIdTakenError({ staffId: id }),
        }),
        onlyRow(StaffRow),
      ),
    )

    const findCreatedBy = Effect.fn("StaffRepo.findCreatedBy")(({ id, details }: NewStaff) =>
      sql`${selectLogin} where id = ${id} and fingerprint = ${fingerprintOf(details)}`.pipe(
        firstRow(Login),
      ),
    )

    const findActiveLogin = Effect.fn("StaffRepo.findActiveLogin")((email: Email) =>
      sql`${selectLogin} where active and lower(email) = lower(${email} collate "und-x-icu")`.pipe(
        firstRow(Login),
      ),
    )

    const find = Effect.fn("StaffRepo.find")((id: StaffId) =>
      sql`select * from staff where id = ${id}`.pipe(firstRow(StaffRow)),
    )

    const list = Effect.fn("StaffRepo.list")(() =>
      sql`select * from staff order by name, id`.pipe(allRows(StaffRow)),
    )

    const update = Effect.fn("StaffRepo.update")((id: StaffId, details: StaffDetails) =>
      sql`
        update staff set ${sql.update({ ...details })}, version = version + 1
        where id = ${id} returning *
      `.pipe(onViolation(violations(id)), onlyRow(StaffRow)),
    )

    const setActive = Effect.fn("StaffRepo.setActive")((id: StaffId, active: boolean) =>
      sql`
        update staff set active = ${active}, version = version + 1 where id = ${id} returning *
      `.pipe(onlyRow(StaffRow)),
    )

    const setPassword = Effect.fn("StaffRepo.setPassword")((id: StaffId, hash: PasswordHash) =>
      execute(sql`update staff set password_hash = ${Redacted.value(hash)} where id = ${id}`),
    )

    return { insert, findCreatedBy, findActiveLogin, find, list, update, setActive, setPassword }
  }),
}) {}
