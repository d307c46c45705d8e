import { Holder, type PersonId } from "@app/domain/features/persons/person"
import type { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import { allRows } from "../../database/rows.ts"

export class PersonRepo extends Effect.Service<PersonRepo>()("PersonRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const othersWithEmail = Effect.fn("PersonRepo.othersWithEmail")((id: PersonId, email: Email) =>
      sql`
          select id, name from persons
          where plain_email(email) = plain_email(${email}) and id <> ${id}
        `.pipe(allRows(Holder)),
    )

    return { othersWithEmail }
  }),
}) {}
