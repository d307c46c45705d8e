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

    const persons = Effect.fn("ExportRepo.persons")((ids: ReadonlyArray<PersonId>) =>
      sql`select * from persons where ${sql.in("id", ids)} order by name, id`.pipe(
        allRows(PersonRow),
      ),
    )

    const accountsOf = Effect.fn("ExportRepo.accountsOf")((ids: ReadonlyArray<PersonId>) =>
      sql`
        select name, date_of_birth, email, phone, address,
          service, meter_number, opened_on, supply_address, status
        from persons join service_accounts as accounts on person_id = persons.id
        where ${sql.in("personId", ids)} order by name, persons.id, opened_on, accounts.id
      `.pipe(allRows(AccountRow)),
    )

    return { persons, accountsOf }
  }),
}) {}
