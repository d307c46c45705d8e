import {
  Import,
  ImportId,
  Running,
  type ImportCounts,
  type ImportStatus,
} from "@app/domain/imports/import"
import { StaffId } from "@app/domain/staff/staff"
import { SqlClient } from "@effect/sql"
import { Array, Effect, Option, Schema } from "effect"
import type { HeldToken } from "../../auth/token-holder.ts"
import { allRows, execute, firstRow, onlyRow } from "../../database/rows.ts"
import { Layout } from "../reading/layout.ts"

/** All that the workflow knows of an import. The cluster stores it, so it holds no personal data. */
export const ImportJob = Schema.Struct({ id: ImportId, staffId: StaffId, batches: Schema.Int })
export type ImportJob = typeof ImportJob.Type

/** The imports that a member may follow: their own, and all those into some targets. */
export interface Follower {
  readonly id: StaffId
  readonly seesAll: boolean
  readonly targets: ReadonlyArray<string>
}

interface NewImport {
  readonly target: string
  readonly total: number
  readonly layout: Layout
  /** The one that it was sent with, for the history to name. */
  readonly token: Option.Option<HeldToken>
}

const WithLayout = Schema.Struct({ layout: Schema.parseJson(Layout) })

export const running = JSON.stringify(new Running())

export class CsvImportRepo extends Effect.Service<CsvImportRepo>()("CsvImportRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const sql = yield* SqlClient.SqlClient
    const followedBy = ({ id, seesAll, targets }: Follower) => sql`
      select _imports.*, target as "into", staff.name as author
      from _imports join staff on staff.id = staff_id
      where (${seesAll} or staff_id = ${id} or target = any(${targets}))`

    /** Tells whether the ID was free. */
    const insert = Effect.fn("CsvImportRepo.insert")(
      (job: ImportJob, { target, total, layout, token }: NewImport) =>
        execute(sql`
          insert into _imports
          ${sql.insert({ ...job, target, total, status: running, layout: JSON.stringify(layout), token: Option.getOrNull(Option.map(token, (it) => JSON.stringify(it))) })}
          on conflict do nothing returning 1
        `).pipe(Effect.map(Array.isNonEmptyReadonlyArray)),
    )

    const find = Effect.fn("CsvImportRepo.find")((follower: Follower, id: ImportId) =>
      sql`${followedBy(follower)} and _imports.id = ${id}`.pipe(firstRow(Import)),
    )

    const listLatest = Effect.fn("CsvImportRepo.listLatest")((follower: Follower, limit: number) =>
      sql`${followedBy(follower)} order by started_at desc limit ${limit}`.pipe(allRows(Import)),
    )

    const layoutOf = Effect.fn("CsvImportRepo.layoutOf")((id: ImportId) =>
      sql`select layout from _imports where id = ${id}`.pipe(
        onlyRow(WithLayout),
        Effect.map(({ layout }) => layout),
      ),
    )

    /** Those of the latest imports that rejected rows. Any that rejected this very row come first. */
    const layoutsRejecting = Effect.fn("CsvImportRepo.layoutsRejecting")(
      (follower: Follower, target: string, row: { line: string; reason: string }) =>
        sql`
          ${followedBy(follower)} and target = ${target} and rejected > 0
          order by (
            select reason = ${row.reason} from _import_rejections
            where import_id = _imports.id and line = ${row.line}
          ) desc nulls last, started_at desc
          limit 100
        `.pipe(allRows(WithLayout), Effect.map(Array.map(({ layout }) => layout))),
    )

    const listRunning = Effect.fn("CsvImportRepo.listRunning")(() =>
      sql`select * from _imports where status = ${running}`.pipe(allRows(ImportJob)),
    )

    /** Tells whether the import was still running. */
    const addCounts = Effect.fn("CsvImportRepo.addCounts")((id: ImportId, counts: ImportCounts) =>
      execute(sql`
        update _imports set imported = imported + ${counts.imported},
          skipped = skipped + ${counts.skipped}, rejected = rejected + ${counts.rejected}
        where id = ${id} and status = ${running} returning 1
      `).pipe(Effect.map(Array.isNonEmptyReadonlyArray)),
    )

    /** An import ends once. */
    const end = Effect.fn("CsvImportRepo.end")((id: ImportId, status: ImportStatus) =>
      execute(sql`
        update _imports set status = ${JSON.stringify(status)} where id = ${id} and status = ${running}
      `),
    )

    return { insert, find, listLatest, layoutOf, layoutsRejecting, listRunning, addCounts, end }
  }),
}) {}
