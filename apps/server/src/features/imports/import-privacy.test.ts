import { Failed } from "@app/domain/imports/import"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option } from "effect"
import { exporting, observe } from "../../telemetry/testing/observe.ts"
import { seriesIn, spansIn } from "../../telemetry/testing/otlp-bodies.ts"
import { BackstageTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { csvOf, mixedFile, rowOf } from "./testing/files.ts"
import { download, runImport, upload } from "../../imports/testing/importing.ts"

const tablesHolding = Effect.fnUntraced(function* (text: string) {
  const sql = yield* SqlClient.SqlClient
  const tables = yield* sql<{ name: string }>`
    select tablename as name from pg_tables where schemaname = 'public' order by 1`
  return yield* Effect.filter(
    tables.map(({ name }) => name),
    (name) =>
      Effect.map(
        sql`select from ${sql(name)} as it where it::text ilike ${`%${text}%`}`,
        Array.isNonEmptyReadonlyArray,
      ),
  )
})

layer(BackstageTest, { excludeTestServices: true })("an import", (it) => {
  it.scoped("exports its progress, and no personal data, even when it fails", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      yield* sql`alter table persons add constraint cursed check (name <> 'Private curse')`
      const scenario = Effect.gen(function* () {
        const clerk = yield* signInAs("clerk")
        const file = mixedFile("Private", 10)
        yield* upload(clerk, "/api/imports/preview", file)
        yield* upload(clerk, "/api/imports", Buffer.from(rowOf({ name: "Private" })))
        yield* upload(clerk, "/api/imports", csvOf(rowOf({ name: "Private", born: "4/5/1981" })))
        const { id } = yield* runImport(clerk, file)
        yield* download(clerk, `/api/imports/${id}/rejected.csv`)
        return yield* runImport(clerk, csvOf(rowOf({ name: "Private curse" })))
      })
      const { result, exports, logs } = yield* observe(exporting, scenario)

      expect(result.status).toBeInstanceOf(Failed)
      expect(logs.join()).toContain("violates check constraint")
      expect(logs.join()).toContain("export.started")
      expect(spansIn(exports).map(({ name }) => name)).toContain("CsvBatchService.importBatch")
      expect(seriesIn(exports)).toEqual(
        expect.arrayContaining([
          "import.rows imported",
          "import.rows skipped",
          "import.rows rejected",
          "import.running",
        ]),
      )
      expect([...exports, ...logs].join().match(/Private|1981-0|\/1981|Mill Lane/g)).toBeNull()
    }),
  )

  it.scoped("keeps nothing of a person who is deleted, but a row that it rejected", () =>
    Effect.gen(function* () {
      const [good, bad] = [unique(), unique()]
      const scenario = Effect.gen(function* () {
        const admin = yield* signInAs("admin")
        const rows = [{ name: good }, { name: good }, { name: bad, born: "never" }]
        yield* runImport(admin, csvOf(...rows.map(rowOf)))
        expect(yield* tablesHolding(good)).toEqual(["_import_skips", "persons", "record_history"])

        const found = yield* admin.rpc.person.list({ query: good, cursor: Option.none(), limit: 1 })
        const person = yield* admin.rpc.person.get(Array.unsafeGet(found.items, 0))
        yield* admin.rpc.person.delete(person)
      })
      yield* observe(() => ({}), scenario)

      expect(yield* tablesHolding(good)).toEqual([])
      expect(yield* tablesHolding(bad)).toEqual(["_import_rejections"])
    }),
  )
})
