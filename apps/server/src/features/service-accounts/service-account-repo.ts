import type { PersonId } from "@app/domain/features/persons/person"
import { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { allRows, flatRow } from "../../database/rows.ts"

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

    return { listOf }
  }),
}) {}
