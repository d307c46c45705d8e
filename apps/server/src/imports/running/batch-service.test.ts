import { Completed, Failed, ImportId } from "@app/domain/imports/import"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Layer, Option } from "effect"
import { anyMember } from "../../auth/actor.ts"
import { unique } from "../../testing/sample.ts"
import { CsvImportService } from "../import-service.ts"
import { pack } from "../reading/batch.ts"
import { asNew, ChoresTest, importChores, optionsOf } from "../testing/chores.ts"
import { CsvBatchRepo } from "./batch-repo.ts"
import { CsvBatchService } from "./batch-service.ts"
import { CsvImportRepo } from "./import-repo.ts"

const ReposTest = Layer.provideMerge(
  Layer.merge(CsvImportRepo.Default, CsvBatchRepo.Default),
  ChoresTest,
)

/** An import of one batch with three rows, which no workflow runs. */
const storeImport = Effect.gen(function* () {
  const job = { id: ImportId.make(unique()), staffId: (yield* anyMember).id, batches: 1 }
  const sources = [{ field: "title", positions: [0], fixed: "" }]
  const layout = { headers: ["title"], widths: [1], sources, checksum: job.id }
  yield* CsvImportRepo.insert(job, { target: "chores", total: 3, layout, token: Option.none() })
  yield* CsvBatchRepo.insert(
    job.id,
    0,
    pack([2, 3, 4].map((line) => ({ line, values: ["A"], width: 1 }))),
  )
  const server = Effect.provide(
    CsvBatchService.importBatch(job, 0),
    Layer.fresh(CsvBatchService.Default),
  )
  return { id: job.id, server }
})

const failingInserts = (name: string, condition: string, fault: string) =>
  Effect.flatMap(SqlClient.SqlClient, (sql) =>
    sql.unsafe(`
      create function ${name}() returns trigger language plpgsql as $$ begin
        if (select ${condition} from added where title like '${name} %') then raise ${fault}; end if;
        return null;
      end $$;
      create trigger ${name} after insert on test_chores referencing new table as added
        for each statement execute function ${name}()`),
  )

const fileOf = (name: string, rows: number) =>
  ["title", ...Array.makeBy(rows, (at) => `${name} ${at}`)].join("\n")

layer(ReposTest, { excludeTestServices: true })("a batch", (it) => {
  it.effect("counts once, when two servers race for it and a third comes late", () =>
    Effect.gen(function* () {
      const { id, server } = yield* storeImport
      yield* Effect.all([server, server], { concurrency: "unbounded" })
      yield* server
      expect(yield* CsvImportService.get(id)).toMatchObject({ imported: 3, skipped: 0 })
    }).pipe(asNew("clerk")),
  )

  it.effect("goes on after the rows that are done", () =>
    Effect.gen(function* () {
      const { id, server } = yield* storeImport
      yield* CsvBatchRepo.take(id, 0, { from: 0, to: 2, isLast: false })
      yield* server
      expect(yield* CsvImportService.get(id)).toMatchObject({ imported: 1 })
    }).pipe(asNew("clerk")),
  )

  it.effect("of a cancelled import adds nothing", () =>
    Effect.gen(function* () {
      const { id, server } = yield* storeImport
      yield* CsvImportService.cancel(id)
      yield* server
      const status = new Failed({ reference: "", cancelled: true })
      expect(yield* CsvImportService.get(id)).toMatchObject({ status, imported: 0 })
    }).pipe(asNew("clerk")),
  )

  it.effect("that times out is split, and only a row that always does is rejected", () =>
    Effect.gen(function* () {
      yield* failingInserts("slow", "count(*) > 30 or bool_or(title = 'slow 42')", "query_canceled")
      const ended = yield* importChores(fileOf("slow", 100))
      expect(ended).toMatchObject({ status: new Completed(), imported: 99, rejected: 1 })
      expect(ended.rejections).toContain("\n44,row: The database took too long")
    }).pipe(asNew("clerk")),
  )

  it.effect("that loses every deadlock is split too", () =>
    Effect.gen(function* () {
      yield* failingInserts("stuck", "count(*) > 2", "deadlock_detected")
      expect(yield* importChores(fileOf("stuck", 4))).toMatchObject({ imported: 4 })
    }).pipe(asNew("clerk")),
  )

  it.effect("is stored once, when a start is repeated under its ID", () =>
    Effect.gen(function* () {
      const options = { ...optionsOf(), id: ImportId.make(unique()) }
      const start = (file: string) => CsvImportService.start(Buffer.from(file), options)
      yield* Effect.all([start("title\nA"), start("title\nA")], { concurrency: 2 })
      expect(yield* CsvImportService.list()).toMatchObject([{ id: options.id }])
      expect(yield* Effect.flip(start("title\nB"))).toMatchObject({ problems: [{ field: "id" }] })
    }).pipe(asNew("clerk")),
  )
})
