import { may } from "@app/domain/app-permissions"
import { RecordEntry, type RecordHistorySearch } from "@app/domain/history/record-history"
import { SqlClient, type Statement } from "@effect/sql"
import { Effect, Option, Schema, Struct } from "effect"
import type { Actor } from "../auth/actor.ts"
import { toPage } from "../database/page.ts"
import { allRows } from "../database/rows.ts"
import { isRestricted, RecordTables, visibleRows } from "../records/visibility.ts"
import { changesBetween, Snapshots } from "./snapshot.ts"

const EntryRow = Schema.Struct({
  ...Struct.omit(RecordEntry.fields, "changes", "jsonChanges"),
  ...Snapshots.fields,
  topic: Schema.String,
  recordId: Schema.UUID,
})

export class HistoryRepo extends Effect.Service<HistoryRepo>()("HistoryRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const restricted = (yield* RecordTables).filter(isRestricted)

    // A deleted record has no row left to ask the rule about, so what remains of it is for admins.
    const isVisibleTo = (actor: Actor) =>
      sql.and(
        restricted.map(
          (table) => sql`(
            topic <> ${table.topic}
            or exists (select from ${visibleRows(sql, table, actor)} where id = record_history.record_id)
            or ${may(actor.details.role, "manageStaff")}
              and not exists (select from ${sql(table.name)} where id = record_history.record_id)
          )`,
        ),
      )

    const pageWhere = (
      actor: Actor,
      condition: Statement.Fragment,
      { cursor, limit }: RecordHistorySearch,
    ) =>
      sql`
        select position, at, coalesce(staff.name, 'System') as author, token_name as token,
          action, topic, record_id, before, after
        from record_history left join staff on staff.id = staff_id
        where ${condition} and ${isVisibleTo(actor)}
          and position < coalesce(${Option.getOrNull(cursor)}, position + 1)
        order by position desc limit ${limit + 1}
      `.pipe(
        allRows(EntryRow),
        Effect.map((rows) => rows.map((row) => ({ ...row, ...changesBetween(row) }))),
        Effect.map((rows) => toPage({ rows, limit, cursorOf: ({ position }) => position })),
      )

    const ofRecord = Effect.fn("HistoryRepo.ofRecord")(
      (actor: Actor, search: RecordHistorySearch) =>
        pageWhere(actor, sql`record_id = ${search.id}`, search),
    )

    /** A record's entries and those of the records that it owns, of the given actions only. */
    const withParts = Effect.fn("HistoryRepo.withParts")(
      (actor: Actor, search: RecordHistorySearch, actions: ReadonlyArray<string>) =>
        pageWhere(
          actor,
          sql`${search.id} in (record_id, owner_id) and action = any(${actions})`,
          search,
        ),
    )

    return { ofRecord, withParts }
  }),
}) {}
