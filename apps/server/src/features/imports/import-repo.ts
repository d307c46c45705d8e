import { DateOrder } from "@app/domain/features/imports/import-preview"
import {
  Import,
  ImportId,
  Running,
  type ImportCounts,
  type ImportStatus,
} from "@app/domain/features/imports/import"
import { StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { Effect, Schema } from "effect"
import { allRows, execute, firstRow, onlyRow } from "../../database/rows.ts"
import { columns } from "./csv/columns.ts"

/** All that the workflow knows of an import. The cluster stores it, so it holds no personal data. */
export const ImportJob = Schema.Struct({
  id: ImportId,
  staffId: StaffId,
  dateOrder: DateOrder,
  batches: Schema.Int,
})
export type ImportJob = typeof ImportJob.Type

export class ImportRepo extends Effect.Service<ImportRepo>()("ImportRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const running = JSON.stringify(new Running())
    const imports = sql`
      select imports.*, staff.name as author from imports join staff on staff.id = staff_id
    `

    const insert = Effect.fn("ImportRepo.insert")((
      job: ImportJob,
      total: number,
      titles: ReadonlyArray<string> = columns,
    ) => {
      const row = { ...job, total, status: running, headers: JSON.stringify(titles) }
      return execute(sql`insert into imports ${sql.insert(row)}`)
    })

    const headersOf = Effect.fn("ImportRepo.headersOf")((id: ImportId) =>
      sql`select coalesce(headers, ${JSON.stringify(columns)}) as headers from imports where id = ${id}`.pipe(
        onlyRow(Schema.Struct({ headers: Schema.parseJson(Schema.Array(Schema.String)) })),
        Effect.map(({ headers }) => headers),
      ),
    )

    const find = Effect.fn("ImportRepo.find")((id: ImportId) =>
      sql`${imports} where imports.id = ${id}`.pipe(firstRow(Import)),
    )

    const listLatest = Effect.fn("ImportRepo.listLatest")((limit: number) =>
      sql`${imports} order by started_at desc limit ${limit}`.pipe(allRows(Import)),
    )

    const listRunning = Effect.fn("ImportRepo.listRunning")(() =>
      sql`select * from imports where status = ${running}`.pipe(allRows(ImportJob)),
    )

    const addCounts = Effect.fn("ImportRepo.addCounts")((id: ImportId, counts: ImportCounts) =>
      execute(sql`
        update imports set imported = imported + ${counts.imported},
          skipped = skipped + ${counts.skipped}, rejected = rejected + ${counts.rejected}
        where id = ${id}
      `),
    )

    const end = Effect.fn("ImportRepo.end")((id: ImportId, status: ImportStatus) =>
      execute(sql`update imports set status = ${JSON.stringify(status)} where id = ${id}`),
    )

    return { insert, headersOf, find, listLatest, listRunning, addCounts, end }
  }),
}) {}
