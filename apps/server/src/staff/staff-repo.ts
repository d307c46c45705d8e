import { StaffEmailAlreadyInUseError, StaffIdTakenError } from "@app/domain/staff/staff-errors"
import {
  Staff,
  StaffName,
  type NewStaff,
  type StaffDetails,
  type StaffId,
} from "@app/domain/staff/staff"
import type { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { Effect, Redacted } from "effect"
import { Login } from "../auth/sign-in/login-repo.ts"
import type { PasswordHash } from "../auth/sign-in/password-hasher.ts"
import { fingerprintOf } from "../database/fingerprint.ts"
import { orFail } from "../database/lookups.ts"
import { allRows, firstRow, flatRow, onlyRow } from "../database/rows.ts"
import { onViolation } from "../database/sql-errors.ts"

const StaffRow = flatRow(Staff)

const violations = (staffId: StaffId) => ({
  staff_email_key: () => new StaffEmailAlreadyInUseError({ staffId }),
})

export class StaffRepo extends Effect.Service<StaffRepo>()("StaffRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const insert = Effect.fn("StaffRepo.insert")(({ id, details }: NewStaff, hash: PasswordHash) =>
      sql`
        insert into staff ${sql.insert({
          id,
          ...details,
          passwordHash: Redacted.value(hash),
          fingerprint: fingerprintOf(details),
        })}
        on conflict (id) do nothing
        returning *
      `.pipe(
        onViolation(violations(id)),
        firstRow(StaffRow),
        orFail(() => new StaffIdTakenError({ staffId: id })),
      ),
    )

    const findCreatedBy = Effect.fn("StaffRepo.findCreatedBy")(({ id, details }: NewStaff) =>
      sql`
        select to_jsonb(staff) as staff, password_hash from staff
        where id = ${id} and fingerprint = ${fingerprintOf(details)}
      `.pipe(firstRow(Login)),
    )

    const find = Effect.fn("StaffRepo.find")((id: StaffId) =>
      sql`select * from staff where id = ${id}`.pipe(firstRow(StaffRow)),
    )

    const findByEmail = Effect.fn("StaffRepo.findByEmail")((email: Email) =>
      sql`
        select * from staff where plain_email(email) = plain_email(${email}) order by length(email)
      `.pipe(firstRow(StaffRow)),
    )

    const list = Effect.fn("StaffRepo.list")(() =>
      sql`select * from staff order by name, id`.pipe(allRows(StaffRow)),
    )

    const activeNamed = Effect.fn("StaffRepo.activeNamed")((query: string) =>
      sql`
        select id, name from staff
        where active and not exists (
          select from string_to_table(${query}, ' ') as word
          where strpos(search_fold(name), search_fold(word)) = 0
        )
        order by name, id
      `.pipe(allRows(StaffName)),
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

    return { insert, findCreatedBy, find, findByEmail, list, activeNamed, update, setActive }
  }),
}) {}
