import type { PersonId } from "@app/domain/features/persons/person"
import { AccountStatus, Active } from "@app/domain/features/service-accounts/account-status"
import {
  MeterAlreadyInUseError,
  ServiceAccountIdTakenError,
} from "@app/domain/features/service-accounts/service-account-errors"
import {
  ServiceAccount,
  ServiceAccountDetails,
  type NewServiceAccount,
  type ServiceAccountId,
} from "@app/domain/features/service-accounts/service-account"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { fingerprintOf } from "../../database/fingerprint.ts"
import { allRows, execute, firstRow, flatRow, onlyRow } from "../../database/rows.ts"
import { onViolation } from "../../database/sql-errors.ts"

const AccountRow = flatRow(ServiceAccount)

const toColumns = Schema.encodeSync(ServiceAccountDetails)

const encodeStatus = Schema.encodeSync(AccountStatus)

const violations = (accountId: ServiceAccountId) => ({
  service_accounts_meter_key: () => new MeterAlreadyInUseError({ accountId }),
})

export class ServiceAccountRepo extends Effect.Service<ServiceAccountRepo>()("ServiceAccountRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const insert = Effect.fn("ServiceAccountRepo.insert")(({
      id,
      personId,
      details,
    }: NewServiceAccount) => {
      const columns = { ...toColumns(details), status: encodeStatus(new Active()) }
      const row = { id, personId, ...columns, fingerprint: fingerprintOf(details) }
      return sql`insert into service_accounts ${sql.insert(row)} returning *`.pipe(
        onViolation({
          ...violations(id),
          service_accounts_pkey: () => new ServiceAccountIdTakenError({ accountId: id }),
        }),
        onlyRow(AccountRow),
      )
    })

    const findCreatedBy = Effect.fn("ServiceAccountRepo.findCreatedBy")(
      ({ id, personId, details }: NewServiceAccount) =>
        sql`
          select * from service_accounts
          where id = ${id} and person_id = ${personId} and fingerprint = ${fingerprintOf(details)}
        `.pipe(firstRow(AccountRow)),
    )

    const find = Effect.fn("ServiceAccountRepo.find")((id: ServiceAccountId) =>
      sql`select * from service_accounts where id = ${id}`.pipe(firstRow(AccountRow)),
    )

    const listOf = Effect.fn("ServiceAccountRepo.listOf")((personId: PersonId) =>
      sql`
        select * from service_accounts where person_id = ${personId}
        order by is_open desc, created_at, id
      `.pipe(allRows(AccountRow)),
    )

    const update = (id: ServiceAccountId, columns: Record<string, unknown>) => sql`
      update service_accounts
      set ${sql.update(columns)}, version = version + 1, updated_at = now()
      where id = ${id} returning *
    `

    const updateDetails = Effect.fn("ServiceAccountRepo.updateDetails")(
      (id: ServiceAccountId, details: ServiceAccountDetails) =>
        update(id, toColumns(details)).pipe(onViolation(violations(id)), onlyRow(AccountRow)),
    )

    const updateStatus = Effect.fn("ServiceAccountRepo.updateStatus")(
      (id: ServiceAccountId, status: AccountStatus) =>
        update(id, { status: encodeStatus(status) }).pipe(onlyRow(AccountRow)),
    )

    const removeClosedOf = Effect.fn("ServiceAccountRepo.removeClosedOf")((personId: PersonId) =>
      execute(sql`delete from service_accounts where person_id = ${personId} and not is_open`),
    )

    return { insert, findCreatedBy, find, listOf, updateDetails, updateStatus, removeClosedOf }
  }),
}) {}
