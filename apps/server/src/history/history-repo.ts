import { RecordEntry, type RecordHistorySearch } from "@app/domain/history/record-history"
import { SqlClient, type Statement } from "@effect/sql"
import { Effect, Option, Schema, Struct } from "effect"
import { toPage } from "../database/page.ts"
import { allRows } from "../database/rows.ts"
import { changesBetween, Snapshots } from "./snapshot.ts"

const EntryRow = Schema.Struct({
  ...Struct.omit(RecordEntry.fields, "changes"),
  ...Snapshots.fields,
  topic: Schema.String,
  recordId: Schema.UUID,
})

export class HistoryRepo extends Effect.Service<HistoryRepo>()("HistoryRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient

    const pageWhere = (condition: Statement.Fragment, { cursor, limit }: RecordHistorySearch) =>
      sql`
        select position, at, staff.name as author, action, topic, record_id, before, after
        from record_history join staff on staff.id = staff_id
        where ${condition} and position < coalesce(${Option.getOrNull(cursor)}, position + 1)
        order by position desc limit ${limit + 1}
      `.pipe(
        allRows(EntryRow),
        Effect.map((rows) => rows.map((row) => ({ ...row, changes: changesBetween(row) }))),
        Effect.map((rows) => toPage({ rows, limit, cursorOf: ({ position }) => position })),
      )

    const ofRecord = Effect.fn("HistoryRepo.ofRecord")((search: RecordHistorySearch) =>
      pageWhere(sql`record_id = ${search.id}`, search),
    )

    /** A record's entries and those of the records that it owns, of the given actions only. */
    const withParts = Effect.fn("HistoryRepo.withParts")(
      (search: RecordHistorySearch, actions: ReadonlyArray<string>) =>
        pageWhere(sql`${search.id} in (record_id, owner_id) and action = any(${actions})`, search),
    )

    return { ofRecord, withParts }
  }),
}) {}
