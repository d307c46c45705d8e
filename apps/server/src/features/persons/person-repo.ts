import { Holder, type PersonId } from "@app/domain/features/persons/person"
import type { Email } from "@app/domain/values/email"
import { SqlClient } from "@effect/sql"
import { Effect } from "effect"
import type { Actor } from "../../auth/actor.ts"
import { allRows } from "../../database/rows.ts"
import { recordStore } from "../../records/record-store.ts"
import { visibleRows } from "../../records/visibility.ts"
import { personTable } from "./person-table.ts"

export class PersonRepo extends Effect.Service<PersonRepo>()("PersonRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const store = yield* recordStore(personTable)

    const othersWithEmail = Effect.fn("PersonRepo.othersWithEmail")(
      (actor: Actor, id: PersonId, email: Email) =>
        sql`
          select id, name from ${visibleRows(sql, personTable, actor)}
          where plain_email(email) = plain_email(${email}) and id <> ${id}
        `.pipe(allRows(Holder)),
    )

    return {
      get: Effect.fn("PersonRepo.get")(store.get),
      getAt: Effect.fn("PersonRepo.getAt")(store.getAt),
      lock: Effect.fn("PersonRepo.lock")(store.lock),
      createOnce: Effect.fn("PersonRepo.createOnce")(store.createOnce),
      createAll: Effect.fn("PersonRepo.createAll")(store.createAll),
      update: Effect.fn("PersonRepo.update")(store.update),
      remove: Effect.fn("PersonRepo.remove")(store.remove),
      othersWithEmail,
    }
  }),
}) {}
