import type { NewPerson } from "@app/domain/features/persons/new-person"
import {
  EmailAlreadyInUseError,
  PersonHasOpenAccountsError,
  PersonIdTakenError,
} from "@app/domain/features/persons/person-errors"
import { Person, PersonDetails, PersonId } from "@app/domain/features/persons/person"
import type { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import type { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { batched } from "../../database/batched.ts"
import { fingerprintOf } from "../../database/fingerprint.ts"
import { execute, firstRow, flatRow, onlyRow } from "../../database/rows.ts"
import { onViolation } from "../../database/sql-errors.ts"

const PersonRow = flatRow(Person)

const IdRow = Schema.Struct({ id: PersonId })

// Each field is a column, so a field without one fails the statement: it can't go unsaved.
const toColumns = Schema.encodeSync(PersonDetails)

const violations = (personId: PersonId) => ({
  persons_email_key: () => new EmailAlreadyInUseError({ personId }),
})

export class PersonRepo extends Effect.Service<PersonRepo>()("PersonRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const insert = Effect.fn("PersonRepo.insert")((request: NewPerson) => {
      const { id, details } = request
      const row = { id, ...toColumns(details), fingerprint: fingerprintOf(request) }
      return sql`insert into persons ${sql.insert(row)} returning *`.pipe(
        onViolation({
          ...violations(id),
          persons_pkey: () => new PersonIdTakenError({ personId: id }),
        }),
        onlyRow(PersonRow),
      )
    })

    const findCreatedBy = Effect.fn("PersonRepo.findCreatedBy")((request: NewPerson) =>
      sql`
        select * from persons where id = ${request.id} and fingerprint = ${fingerprintOf(request)}
      `.pipe(firstRow(PersonRow)),
    )

    const selectById = batched(
      (ids) => sql`select id as key, * from persons where id = any(${ids})`,
    )

    const find = Effect.fn("PersonRepo.find")((id: PersonId) =>
      firstRow(selectById(id.toLowerCase()), PersonRow),
    )

    /** Every write to a person or to one of their accounts takes this lock first. */
    const findAndLock = Effect.fn("PersonRepo.findAndLock")((id: PersonId) =>
      sql`select * from persons where id = ${id} for update`.pipe(firstRow(PersonRow)),
    )

    const findAndLockHolderOf = Effect.fn("PersonRepo.findAndLockHolderOf")(
      (accountId: ServiceAccountId) =>
        sql`
          select * from persons
          where id = (select person_id from service_accounts where id = ${accountId}) for update
        `.pipe(firstRow(PersonRow)),
    )

    const findOtherWithEmail = Effect.fn("PersonRepo.findOtherWithEmail")(
      (id: PersonId, email: Email) =>
        sql`
          select id from persons
          where lower(email) = lower(${email} collate "und-x-icu") and id <> ${id}
        `.pipe(firstRow(IdRow)),
    )

    const update = Effect.fn("PersonRepo.update")((id: PersonId, details: PersonDetails) =>
      sql`
        update persons
        set ${sql.update(toColumns(details))}, version = version + 1, updated_at = now()
        where id = ${id} returning *
      `.pipe(onViolation(violations(id)), onlyRow(PersonRow)),
    )

    const remove = Effect.fn("PersonRepo.remove")((personId: PersonId) =>
      sql`delete from persons where id = ${personId}`.pipe(
        onViolation({
          service_accounts_person_id_fkey: () => new PersonHasOpenAccountsError({ personId }),
        }),
        execute,
      ),
    )

    return {
      insert,
      findCreatedBy,
      find,
      findAndLock,
      findAndLockHolderOf,
      findOtherWithEmail,
      update,
      remove,
    }
  }),
}) {}
