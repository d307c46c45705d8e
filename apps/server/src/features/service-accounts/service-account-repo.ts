import { Holder, type PersonId } from "@app/domain/features/persons/person"
import {
  ServiceAccount,
  type MeterUse,
  type ServiceAccountDetails,
} from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { allRows, execute, flatRow } from "../../database/rows.ts"

const AccountRow = flatRow(ServiceAccount)

export class ServiceAccountRepo extends Effect.Service<ServiceAccountRepo>()("ServiceAccountRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const listOf = Effect.fn("ServiceAccountRepo.listOf")((personId: PersonId) =>
      sql`
        select * from service_accounts where person_id = ${personId}
        order by is_open desc, created_at, id
      `.pipe(allRows(AccountRow)),
    )

    const holders = Effect.fn("ServiceAccountRepo.holders")(
      ({ id, kind, meterNumber, openedOn }: MeterUse) =>
        sql`
          select id, name from persons where id in (
            select person_id from service_accounts
            where meter_key = meter_key(${kind}, ${meterNumber}) and id <> ${id}
              and account_days(opened_on, status) && daterange(${openedOn}, null)
          )
          order by name, id
        `.pipe(allRows(Holder)),
    )

    /** Writers to one meter take turns, as two that meet in its constraint can deadlock. */
    const lockMeter = Effect.fn("ServiceAccountRepo.lockMeter")(
      ({ service, meterNumber }: ServiceAccountDetails) =>
        execute(
          sql`select pg_advisory_xact_lock(hashtext(meter_key(${kindOf(service)}, ${meterNumber})))`,
        ),
    )

    return { listOf, holders, lockMeter }
  }),
}) {}
