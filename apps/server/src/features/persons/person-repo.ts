import { PersonId } from "@app/domain/features/persons/person"
import type { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { firstRow } from "../../database/rows.ts"

const IdRow = Schema.Struct({ id: PersonId })

export class PersonRepo extends Effect.Service<PersonRepo>()("PersonRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const findOtherWithEmail = Effect.fn("PersonRepo.findOtherWithEmail")(
      (id: PersonId, email: Email) =>
        sql`
          select id from persons
          where plain_email(email) = plain_email(${email}) and id <> ${id}
        `.pipe(firstRow(IdRow)),
    )

    return { findOtherWithEmail }
  }),
}) {}
