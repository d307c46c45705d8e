import { PersonDetails, type PersonId } from "@app/domain/features/persons/person"
import { AccountStatus } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows } from "../../database/rows.ts"

const PersonRow = Schema.encodedSchema(PersonDetails)

const AccountRow = Schema.encodedSchema(
  Schema.Struct({
    ...PersonDetails.fields,
    ...ServiceAccountDetails.fields,
    status: AccountStatus,
  }),
)

/** Reads records by the thousand, as they are stored. */
export class ExportRepo extends Effect.Service<ExportRepo>()("ExportRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const inOrder = (ids: ReadonlyArray<PersonId>) =>
      sql`persons join unnest(${ids}::uuid[]) with ordinality as listed (id, place) using (id)`

    const persons = Effect.fn("ExportRepo.persons")((ids: ReadonlyArray<PersonId>) =>
      sql`select persons.* from ${inOrder(ids)} order by place`.pipe(allRows(PersonRow)),
    )

    const accountsOf = Effect.fn("ExportRepo.accountsOf")((ids: ReadonlyArray<PersonId>) =>
      sql`
        select name, date_of_birth, email, phone, address,
          service, meter_number, opened_on, supply_address, status
        from ${inOrder(ids)} join service_accounts as accounts on person_id = persons.id
        order by place, opened_on, accounts.id
      `.pipe(allRows(AccountRow)),
    )

    return { persons, accountsOf }
  }),
}) {}
