import { Completed, Failed, ImportId, Running } from "@app/domain/features/imports/import"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Layer, Metric, Option, Redacted } from "effect"
import { deflateSync } from "node:zlib"
import { DatabaseUrl } from "../../database/database-url.ts"
import { until } from "../../testing/observe.ts"
import { AppTest, makeServerTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { rowsThatWere } from "./import-metrics.ts"
import { ImportRepo } from "./import-repo.ts"
import { samplePersons } from "./sample-persons.ts"
import { csvOf, emailOf, header, mixedCounts, mixedFile, rowOf } from "./testing/files.ts"
import { download, endOf, runImport, stallAt, startImport } from "./testing/importing.ts"

const waitingBatches = Effect.flatMap(SqlClient.SqlClient, (sql) => sql`select from import_batches`)

const startAnotherServer = Layer.build(makeServerTest({ CLUSTER_WEIGHT: "0" }))

const WorkflowTest = Layer.provideMerge(ImportRepo.Default, AppTest)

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

  it.scoped("is started by the next server, if it was stored but never started", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const id = ImportId.make(unique())
      yield* ImportRepo.insert({ id, staffId: clerk.staff.id, dateOrder: "dmy", batches: 0 }, 0)
      yield* startAnotherServer
      expect((yield* endOf(clerk, { id })).status).toEqual(new Completed())
    }),
  )

  it.scoped("finishes a batch that release 1 stored, beside the rows that it rejected", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      const id = ImportId.make(unique())
      const cells = { ...Array.unsafeGet(samplePersons, 1), name: "'=Old" }
      const rows = [3, 4].map((line) => ({ line, cells, surplus: "x".repeat(line - 3) }))
      yield* ImportRepo.insert({ id, staffId: clerk.staff.id, dateOrder: "dmy", batches: 1 }, 3)
      yield* sql`update imports set headers = null, rejected = 1 where id = ${id}`
      yield* sql`insert into import_rejections values (${id}, 2, 'Why', ${JSON.stringify({ ...cells, surplus: "" })})`
      yield* sql`insert into import_batches values (${id}, 0, ${deflateSync(JSON.stringify(rows))})`

      yield* startAnotherServer
      expect(yield* endOf(clerk, { id })).toMatchObject({ imported: 1, rejected: 2 })
      expect(yield* sql`select from persons where name = ${cells.name}`).toHaveLength(1)
      const rest = "''=Old,1964-11-30,,,5 Harbour Road,,Springfield,SP3 4CD,"
      expect(String(yield* download(clerk, `/api/imports/${id}/rejected.csv`))).toMatch(
        new RegExp(`line,reason,${header},surplus\r\n2,Why,${rest}\r\n4,row: .*,${rest}x\r\n$`),
      )
    }),
  )

  it.scoped("drops rejected rows when their time is up, and no others", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      const reject = runImport(clerk, csvOf(rowOf({ name: "" })))
      const [old, recent] = yield* Effect.all([reject, reject])
      yield* sql`
        update imports set rejected_kept_until = rejected_kept_until - case id
          when ${old.id} then interval '7 days' else interval '6 days 23 hours' end`

      yield* startAnotherServer
      yield* until(clerk.rpc.import.get(old), (it) => Option.isNone(it.rejectedKeptUntil))
      expect((yield* clerk.http.get(`/api/imports/${old.id}/rejected.csv`)).status).toBe(410)
      expect(
        yield* sql`select import_id from import_rejections where ${sql.in("importId", [old.id, recent.id])}`,
      ).toEqual([{ importId: recent.id }])
    }),
  )
})
