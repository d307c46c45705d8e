import { Holder, type PersonId } from "@app/domain/features/persons/person"
import {
  ServiceAccount,
  type MeterUse,
  type ServiceAccountDetails,
} from "@app/domain/features/service-accounts/service-account"
import { kindOf } from "@app/domain/features/service-accounts/service"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { allRows, execute, flatRow } from "../../database/rows.ts"
import { recordStore } from "../../records/record-store.ts"
import { visibleRows } from "../../records/visibility.ts"
import { personTable } from "../persons/person-table.ts"
import { serviceAccountTable } from "./service-account-table.ts"

const AccountRow = flatRow(ServiceAccount)

export class ServiceAccountRepo extends Effect.Service<ServiceAccountRepo>()("ServiceAccountRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const store = yield* recordStore(serviceAccountTable)
    const accounts = (actor: Actor) => visibleRows(sql, serviceAccountTable, actor)

    const listOf = Effect.fn("ServiceAccountRepo.listOf")((actor: Actor, personId: PersonId) =>
      sql`
        select * from ${accounts(actor)} where person_id = ${personId}
        order by is_open desc, created_at, id
      `.pipe(allRows(AccountRow)),
    )

    const holders = Effect.fn("ServiceAccountRepo.holders")(
      (actor: Actor, { id, kind, meterNumber, openedOn }: MeterUse) =>
        sql`
          select id, name from ${visibleRows(sql, personTable, actor)} where id in (
            select person_id from ${accounts(actor)}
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

    return {
      getAt: Effect.fn("ServiceAccountRepo.getAt")(store.getAt),
      createOnce: Effect.fn("ServiceAccountRepo.createOnce")(store.createOnce),
      createAll: Effect.fn("ServiceAccountRepo.createAll")(store.createAll),
      update: Effect.fn("ServiceAccountRepo.update")(store.update),
      setState: Effect.fn("ServiceAccountRepo.setState")(store.setState),
      remove: Effect.fn("ServiceAccountRepo.remove")(store.remove),
      listOf,
      holders,
      lockMeter,
    }
  }),
}) {}
