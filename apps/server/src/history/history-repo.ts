import { HistoryEntry, type HistoryAction } from "@app/domain/history/history-entry"
import type { HistorySearch } from "@app/domain/history/history-rpcs"
import type { PersonId } from "@app/domain/features/persons/person"
import type { ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import type { StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { Effect, Option, Schema, Struct } from "effect"
import { allRows, execute } from "../database/rows.ts"
import { Snapshot } from "./snapshot.ts"

interface NewEntry {
  readonly personId: PersonId
  readonly accountId?: ServiceAccountId
  readonly action: HistoryAction
  readonly staffId: StaffId
  readonly before?: Snapshot | null
  readonly after?: Snapshot
}

const EntryRow = Schema.Struct({
  ...Struct.omit(HistoryEntry.fields, "changes"),
  before: Schema.OptionFromNullOr(Snapshot),
  after: Schema.OptionFromNullOr(Snapshot),
})

export class HistoryRepo extends Effect.Service<HistoryRepo>()("HistoryRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const append = Effect.fn("HistoryRepo.append")((entry: NewEntry) =>
      execute(sql`insert into history ${sql.insert({ ...entry })}`),
    )

    const eraseSnapshotsOf = Effect.fn("HistoryRepo.eraseSnapshotsOf")((personId: PersonId) =>
      execute(sql`update history set before = null, after = null where person_id = ${personId}`),
    )

    const list = Effect.fn("HistoryRepo.list")(({ personId, cursor, limit }: HistorySearch) =>
      sql`
        select position, at, staff.name as author, action, before, after, (
          select json_build_object('kind', kind, 'meterNumber', meter_number)
          from service_accounts where id = account_id
        ) as account
        from history join staff on staff.id = staff_id
        where person_id = ${personId} and ${Option.match(cursor, {
          onNone: () => sql`true`,
          onSome: (position) => sql`position < ${position}`,
        })}
        order by position desc limit ${limit}
      `.pipe(allRows(EntryRow)),
    )

    return { append, eraseSnapshotsOf, list }
  }),
}) {}
