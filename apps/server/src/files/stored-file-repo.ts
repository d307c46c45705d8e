import { parts } from "@app/domain/app-parts"
import { may } from "@app/domain/app-permissions"
import { StoredFile, StoredFileId } from "@app/domain/files/stored-file"
import { SqlClient } from "@effect/sql"
import { DateTime, Effect, Schema } from "effect"
import type { Actor } from "../auth/actor.ts"
import { allRows, execute, firstRow } from "../database/rows.ts"
import { RecordTables, visibleRows } from "../records/visibility.ts"

const topics = parts.map(({ topics }) => topics).flat()

const mayRead = ({ details }: Actor, topic: string) =>
  topics.some(({ name, needs }) => name === topic && may(details.role, needs))

const Id = Schema.Struct({ id: StoredFileId })

export class StoredFileRepo extends Effect.Service<StoredFileRepo>()("StoredFileRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const tables = yield* RecordTables

    const begin = Effect.fn("StoredFileRepo.begin")(function* (
      actor: Actor,
      { id, name }: Pick<StoredFile, "id" | "name">,
    ) {
      const now = DateTime.formatIso(yield* DateTime.now)
      yield* execute(sql`
        insert into _files (id, name, uploaded_by, uploaded_at) values (${id}, ${name}, ${actor.id}, ${now})
      `)
    })

    const finish = Effect.fn("StoredFileRepo.finish")(({ id, size, type }: StoredFile) =>
      execute(sql`update _files set size = ${size}, type = ${type} where id = ${id}`),
    )

    const abandon = Effect.fn("StoredFileRepo.abandon")((id: StoredFileId) =>
      execute(sql`delete from _files where id = ${id}`),
    )

    /** A file is seen with its record. Until it has one, only its uploader sees it. */
    const find = Effect.fn("StoredFileRepo.find")((actor: Actor, id: StoredFileId) => {
      const withRecord = tables
        .filter((table) => mayRead(actor, table.topic))
        .map(
          (table) => sql`record_table = ${table.name} and exists (
          select from ${visibleRows(sql, table, actor)} where id = _files.record_id
        )`,
        )
      const unattached = sql`record_id is null and uploaded_by = ${actor.id}`
      return sql`
        select id, name, size, type from _files
        where id = ${id} and size is not null and ${sql.or([unattached, ...withRecord])}
      `.pipe(firstRow(StoredFile))
    })

    /** A few at a time, as each may be large. */
    const deleteUnattached = Effect.fn("StoredFileRepo.deleteUnattached")((before: DateTime.Utc) =>
      sql`
        delete from _files where id in (
          select id from _files where record_id is null and uploaded_at < ${DateTime.formatIso(before)}
          limit 10 for update
        ) returning id
      `.pipe(allRows(Id)),
    )

    const listDeleted = Effect.fn("StoredFileRepo.listDeleted")(() =>
      allRows(sql`select id from _deleted_files limit 100`, Id),
    )

    const forgetDeleted = Effect.fn("StoredFileRepo.forgetDeleted")((id: StoredFileId) =>
      execute(sql`delete from _deleted_files where id = ${id}`),
    )

    return { begin, finish, abandon, find, deleteUnattached, listDeleted, forgetDeleted }
  }),
}) {}
