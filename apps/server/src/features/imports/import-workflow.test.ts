import { Completed, Failed, ImportId, Running } from "@app/domain/imports/import"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Layer, Metric, Option, Redacted } from "effect"
import { DatabaseUrl } from "../../database/database-url.ts"
import { until } from "../../testing/observe.ts"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { rowsThatWere } from "../../imports/running/import-metrics.ts"
import { CsvImportRepo } from "../../imports/running/import-repo.ts"
import { dropExpiredRows, launchStranded } from "../../imports/running/import-jobs.ts"
import { csvOf, emailOf, mixedCounts, mixedFile, rowOf } from "./testing/files.ts"
import { endOf, runImport, startImport } from "../../imports/testing/importing.ts"
import { stallAt } from "./testing/stall.ts"

const waitingBatches = Effect.flatMap(
  SqlClient.SqlClient,
  (sql) => sql`select from _import_batches`,
)

const WorkflowTest = Layer.provideMerge(CsvImportRepo.Default, AppTest)

layer(WorkflowTest, { excludeTestServices: true })("the import workflow", (it) => {
  it.scoped("shows its progress, then drops the file", () =>
    Effect.gen(function* () {
      const DATABASE_URL = Redacted.value(yield* DatabaseUrl)
      const clerk = yield* signInAs("clerk")
      const family = unique()
      const counted = Effect.map(Metric.value(rowsThatWere("imported")), ({ count }) => count)
      const countedBefore = yield* counted

      const stall = yield* stallAt({ DATABASE_URL }, emailOf(family, 1000))
      const started = yield* startImport(clerk, mixedFile(family, 2000))
      yield* stall.reached
      const halfway = { status: new Running(), total: 2000, ...mixedCounts(1000) }
      expect(yield* clerk.rpc.import.get(started)).toMatchObject(halfway)

      yield* stall.release
      expect(yield* endOf(clerk, started)).toMatchObject(mixedCounts(2000))
      expect((yield* counted) - countedBefore).toBe(1600)
      expect(yield* waitingBatches).toEqual([])
    }),
  )

  it.scoped("fails on a defect, keeps the batches before it, and drops the rest", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      yield* sql`alter table persons add check (name <> 'Cursed 1000')`
      const ended = yield* runImport(yield* signInAs("clerk"), mixedFile("Cursed", 3000))
      expect(ended.status).toBeInstanceOf(Failed)
      expect(ended).toMatchObject(mixedCounts(1000))
      expect(yield* waitingBatches).toEqual([])
    }),
  )

  it.scoped("is started by a job, if it was stored but never started", () =>
    Effect.gen(function* () {
      const admin = yield* signInAs("admin")
      const id = ImportId.make(unique())
      const layout = { headers: [], widths: [], sources: [] }
      yield* CsvImportRepo.insert(
        { id, staffId: admin.staff.id, batches: 0 },
        { target: "persons", total: 0, layout, token: Option.none() },
      )
      yield* admin.rpc._job.runNow(launchStranded)
      expect((yield* endOf(admin, { id })).status).toEqual(new Completed())
    }),
  )

  it.scoped("is cancelled inside a batch, keeps those before it, and drops the rest", () =>
    Effect.gen(function* () {
      const DATABASE_URL = Redacted.value(yield* DatabaseUrl)
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      const family = unique()
      const stall = yield* stallAt({ DATABASE_URL }, emailOf(family, 1000))
      const started = yield* startImport(clerk, mixedFile(family, 3000))
      yield* stall.reached

      const cancelled = yield* clerk.rpc.import.cancel(started)
      const status = new Failed({ reference: "", cancelled: true })
      expect(cancelled).toMatchObject({ status, ...mixedCounts(1000) })
      yield* stall.release
      yield* until(waitingBatches, Array.isEmptyReadonlyArray)
      expect(yield* clerk.rpc.import.cancel(started)).toEqual(cancelled)
      expect(yield* sql`select from persons where starts_with(name, ${family})`).toHaveLength(800)
    }),
  )

  it.scoped("drops rejected rows when their time is up, and no others", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      const reject = runImport(clerk, csvOf(rowOf({ name: "" })))
      const [old, recent] = yield* Effect.all([reject, reject])
      yield* sql`
        update _imports set rejected_kept_until = rejected_kept_until - case id
          when ${old.id} then interval '7 days' else interval '6 days 23 hours' end`

      yield* (yield* signInAs("admin")).rpc._job.runNow(dropExpiredRows)
      yield* until(clerk.rpc.import.get(old), (it) => Option.isNone(it.rejectedKeptUntil))
      expect((yield* clerk.http.get(`/api/imports/${old.id}/rejected.csv`)).status).toBe(410)
      expect(
        yield* sql`select import_id from _import_rejections where ${sql.in("importId", [old.id, recent.id])}`,
      ).toEqual([{ importId: recent.id }])
    }),
  )
})
