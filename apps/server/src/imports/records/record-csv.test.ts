import { ImportNotFoundError } from "@app/domain/imports/import-errors"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option, Schema } from "effect"
import { addStaff } from "../../testing/clients.ts"
import { sample, unique } from "../../testing/sample.ts"
import { CsvExportService } from "../exporting/export-service.ts"
import { CsvImportService } from "../import-service.ts"
import {
  asNew,
  ChoreDetails,
  ChoresTest,
  exportChores,
  importChores,
  noChores,
  optionsOf,
  textOf,
} from "../testing/chores.ts"

const stored = Effect.flatMap(
  SqlClient.SqlClient,
  (sql) =>
    sql`select to_jsonb(it) - 'created_at' - 'updated_at' - 'fingerprint' as row from test_chores as it order by title, id`,
).pipe(Effect.map((rows) => rows.map(({ row }) => row)))

const reasonsIn = (rejections: string) => rejections.split("\r\n").slice(1, -1)

layer(ChoresTest, { excludeTestServices: true })("a record's file", (it) => {
  it.effect("is read by names and labels, as a spreadsheet saves it", () =>
    Effect.gen(function* () {
      yield* noChores
      const { staff } = yield* addStaff("clerk")
      const file = [
        "ID;Title;Hours;Weight (kg);Is urgent;Due on;starts_at;Rooms;Helper;Part of;After;Stage",
        `7;Dust;1 200;1.234,50;Yes;21.4.2026;21.4.2026 9:30 PM;hall, ATTIC;${staff.details.email.toUpperCase()};clean UP;"Air; Clean up";In progress`,
        "8;Clean up;;;;;;;;;;",
        "9;Air;;;;;2026-04-21 10:00 +0200;;;;;",
      ].join("\n")
      expect(yield* CsvImportService.preview(Buffer.from(file), optionsOf())).toMatchObject({
        valid: 3,
        ignoredColumns: ["ID"],
        rows: [{ title: "Dust" }, { title: "Clean up" }, { title: "Air" }],
      })
      expect(yield* importChores(file)).toMatchObject({ imported: 3, into: "chores" })
      expect(yield* importChores(file)).toMatchObject({ imported: 0, skipped: 3 })

      expect((yield* exportChores()).split("\r\n").slice(1, -1)).toEqual([
        expect.stringMatching(/,Air,,,,false,,2026-04-21T08:00:00.000Z,,\[\],,,,Open$/),
        expect.stringMatching(/,Clean up,/),
        expect.stringMatching(
          `,Dust,,1200,1234.50,true,2026-04-21,2026-04-21T12:30:00.000Z,"Hall, Attic",\\[\\],${staff.details.email},[\\w-]{36},"[\\w-]{36}, [\\w-]{36}",InProgress$`,
        ),
      ])
    }).pipe(asNew("admin")),
  )

  it.effect("comes back from an export the same, and a second time adds nothing", () =>
    Effect.gen(function* () {
      yield* noChores
      const sql = yield* SqlClient.SqlClient
      const rows = Array.makeBy(40, (at) => {
        const details = Schema.encodeSync(ChoreDetails)(sample(ChoreDetails))
        return {
          ...{ id: unique(), version: 1, fingerprint: "", stage: "InProgress", hours: -at },
          ...{ title: details.title, rooms: details.rooms, steps: details.steps, after_ids: [] },
          ...{ is_urgent: details.isUrgent, due_on: details.dueOn, starts_at: details.startsAt },
          notes: ["=1;=2\n\n  - a, b", "N/A", "100.0", '"a"'][at] ?? details.notes,
          weight: "1.234",
        }
      })
      const names = sql.literal(Object.keys(rows[0]).join())
      yield* sql`insert into test_chores (${names}) select ${names} from json_populate_recordset(null::test_chores, ${JSON.stringify(rows)})`
      const [before, file] = [yield* stored, yield* exportChores()]

      yield* noChores
      expect(yield* importChores(file)).toMatchObject({ imported: 40, rejected: 0 })
      expect(yield* stored).toEqual(before)
      const again = yield* importChores(file)
      expect(again).toMatchObject({ imported: 0, skipped: 40 })
      expect(yield* textOf(yield* CsvExportService.skippedRows(again.id))).toContain(
        "line,matched_record_id,",
      )
    }).pipe(asNew("clerk")),
  )

  it.effect("may name a parent of its own kind that comes batches later", () =>
    Effect.gen(function* () {
      const family = unique()
      const rows = Array.makeBy(1200, (at) => `${family} ${at},${family} ${1200 + (at % 3)}`)
      const tops = [`${family} 1200,${family} 1201`, `${family} 1201,`, `${family} 1202,`]
      const circle = ["Egg,Hen", "Hen,Egg"]
      const ended = yield* importChores(["title,part of", ...circle, ...rows, ...tops].join("\n"))
      expect(ended).toMatchObject({ imported: 1203, rejected: 2 })
    }).pipe(asNew("clerk")),
  )

  it.effect("has only its bad rows rejected, each with its column and reason", () =>
    Effect.gen(function* () {
      yield* noChores
      const id = unique()
      yield* importChores("title,hours\nTwin,1\nTwin,")
      const ended = yield* importChores(
        [
          "id,Title,Hours,Urgent?,Rooms,Steps,Part of,Helper",
          ...[
            `${id},Good,2`,
            `${id},Good again`,
            ",Rest",
            ",Cursed",
            ",,",
            ",A,1",
            ",B,1.5",
            ",C,x",
          ],
          ...[
            ",D,,maybe",
            ",E,,,Cellar",
            ",F,,,,{",
            ",G,,,,,Twin",
            ",H,,,,,Nothing",
            ",I,,,,,,nobody",
          ],
          ...[",,3", "7,J"],
        ].join("\n"),
        { map: ["Urgent?:isUrgent"] },
      )
      expect(ended).toMatchObject({ imported: 1, skipped: 1 })
      expect(reasonsIn(ended.rejections)).toEqual(
        [
          ...["Title: That is no chore", "row: .* no_curses", "Hours: These hours are taken"],
          ...["Hours: Enter a whole", "Hours: Enter a number", "Urgent\\?: Enter yes or no"],
          ...["Rooms: Enter Hall or Attic", "Steps: Enter JSON", "Part of: Several are called"],
          ...[
            "Part of: Nothing was found",
            "Helper: Nothing was found",
            "Title: Fill this in",
            "id: ",
          ],
        ].map((reason): unknown => expect.stringMatching(reason)),
      )

      const mended = yield* importChores(ended.rejections.replace("maybe", "yes"))
      expect(mended).toMatchObject({ imported: 1 })
      expect(yield* stored).toContainEqual(expect.objectContaining({ title: "D", is_urgent: true }))
    }).pipe(asNew("clerk")),
  )

  it.effect("knows nothing of a hidden record, nor of another member's import", () =>
    Effect.gen(function* () {
      yield* noChores
      const { staff } = yield* addStaff("clerk")
      const id = unique()
      const secret = yield* asNew("admin")(
        importChores(`id,title,helper\n${id},Secret,${staff.id}`),
      )
      expect(secret.imported).toBe(1)

      expect(yield* exportChores()).not.toContain("Secret")
      const ended = yield* importChores(`id,title,part of\n${id},A\n,B,Secret\n,C,${id}`)
      expect(ended).toMatchObject({ rejected: 3, skippedKeptUntil: Option.none() })
      expect(yield* Effect.flip(CsvExportService.rejectedRows(secret.id))).toBeInstanceOf(
        ImportNotFoundError,
      )
      expect(yield* CsvImportService.list()).toMatchObject([{ id: ended.id }])
    }).pipe(asNew("clerk")),
  )

  it.effect("is described to the page, with what it can't carry", () =>
    Effect.gen(function* () {
      const [target] = yield* CsvImportService.targets()
      expect(target?.description).toContain("can't carry attachments, so it has no Photo")
      const sample = yield* textOf(yield* CsvExportService.sample("chores"))
      expect(sample.trim()).toBe(target?.fields.map(({ name }) => name).join())
    }).pipe(asNew("clerk")),
  )
})
