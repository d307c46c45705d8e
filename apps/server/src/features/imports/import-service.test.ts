import { ImportNotFoundError } from "@app/domain/imports/import-errors"
import { Completed, ImportId, maxFileBytes } from "@app/domain/imports/import"
import { PersonId } from "@app/domain/features/persons/person"
import { HttpBody } from "@effect/platform"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Option, Stream } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { csvOf, mixedCounts, mixedFile, rowOf, sampleFile } from "./testing/files.ts"
import { download, runImport, upload } from "../../imports/testing/importing.ts"

const countStored = Effect.flatMap(
  SqlClient.SqlClient,
  (sql) => sql`select (select count(*) from persons) as persons, count(*) as imports from _imports`,
)

layer(AppTest, { excludeTestServices: true })("imports", (it) => {
  it.scoped("a preview and a refused file write nothing", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const before = yield* countStored
      const file = yield* sampleFile("ambiguous-dates.csv")

      const preview = yield* upload(clerk, "/api/imports/preview?dateOrder=mdy", file)
      expect(yield* preview.json).toMatchObject({
        total: 2,
        valid: 2,
        rows: [{ dateOfBirth: "1981-04-05" }, { dateOfBirth: "1975-12-03" }],
        problems: [],
      })
      expect((yield* upload(clerk, "/api/imports", file)).status).toBe(422)
      expect((yield* upload(clerk, "/api/imports?dateOrder=ymd", file)).status).toBe(400)
      expect((yield* upload(clerk, "/api/imports?map=name:nmae", file)).status).toBe(400)

      const endless = HttpBody.stream(
        Stream.repeatValue(new Uint8Array(2 ** 20)).pipe(Stream.take(51)),
      )
      expect((yield* clerk.http.post("/api/imports", { body: endless })).status).toBe(413)
      const tooLarge = yield* upload(clerk, "/api/imports", Buffer.alloc(maxFileBytes + 1))
      expect(tooLarge.status).toBe(413)
      expect(yield* tooLarge.text).toContain("larger than 50 MB")
      expect(yield* countStored).toEqual(before)
    }),
  )

  it.scoped("a row becomes a person with a history, in the date order that was given", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const name = unique()
      const file = csvOf(rowOf({ name, born: "04/05/1981" }))
      const ended = yield* runImport(clerk, file, "?dateOrder=mdy")
      expect(ended).toMatchObject({ status: new Completed(), total: 1, imported: 1 })
      expect((yield* clerk.rpc.import.list({}))[0]).toEqual(ended)

      const page = { cursor: Option.none(), limit: 10 }
      const { items } = yield* clerk.rpc.person.list({ query: name, ...page })
      expect(items).toMatchObject([{ name, dateOfBirth: "1981-04-05" }])

      const personId = PersonId.make(items[0]?.id ?? "")
      const history = yield* clerk.rpc.history.list({ personId, ...page })
      expect(history.items).toMatchObject([{ action: "PersonImported", author: "Test clerk" }])
      expect(history.items[0]?.changes).toContainEqual({
        field: "address.postalCode",
        before: Option.none(),
        after: Option.some("01101"),
      })
    }),
  )

  it.scoped("duplicates are the same within one file as across several", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const cases = (name: string) => [
        { row: rowOf({ name: `É${name}` }), imported: 1 },
        { row: rowOf({ name: `é${name}`, line1: "1 MILL LANE" }), imported: 0 },
        { row: rowOf({ name: `É${name}`, line1: "1  Mill\u00A0Lane" }), imported: 0 },
        { row: rowOf({ name: `É${name}`, email: `é${name}@example.com` }), imported: 1 },
        { row: rowOf({ name: `B${name}`, email: `É${name}@example.com` }), imported: 0 },
        { row: rowOf({ name: `B${name}` }), imported: 1 },
        { row: rowOf({ name: `B${name}`, born: "1981-04-22" }), imported: 1 },
        { row: rowOf({ name: `B${name}`, line1: "2 Mill Lane" }), imported: 1 },
        { row: rowOf({ name: `C${name}`, email: `c${name}@example.com` }), imported: 1 },
        { row: rowOf({ name: `C${name}` }), imported: 0 },
      ]

      const together = yield* runImport(clerk, csvOf(...cases(unique()).map(({ row }) => row)))
      expect(together).toMatchObject({ imported: 6, skipped: 3, rejected: 1 })
      for (const { row, imported } of cases(unique())) {
        expect(yield* runImport(clerk, csvOf(row)), row).toMatchObject({ imported })
      }
    }),
  )

  it.scoped("a file adds each person once, however often and however fast it is imported", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const run = runImport(clerk, mixedFile(unique(), 2500))
      const racers = yield* Effect.all(Array.replicate(run, 3), { concurrency: "unbounded" })
      expect(racers.reduce((sum, { imported }) => sum + imported, 0)).toBe(
        mixedCounts(2500).imported,
      )
      expect(yield* run).toMatchObject({ imported: 0, skipped: 2250, rejected: 250 })
    }),
  )

  it.scoped("another person with a taken email is rejected, and a repeat names its match", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const file = yield* sampleFile("household-email.csv")
      const preview = yield* upload(clerk, "/api/imports/preview", file)
      expect(yield* preview.json).toMatchObject({ problems: [{ line: 3, column: "email" }] })
      expect(yield* runImport(clerk, file)).toMatchObject({ imported: 1, rejected: 1 })

      const { id } = yield* runImport(clerk, file)
      const search = { query: "home@example.com", cursor: Option.none(), limit: 1 }
      const [ada] = (yield* clerk.rpc.person.list(search)).items
      expect(String(yield* download(clerk, `/api/imports/${id}/skipped.csv`))).toContain(
        `\n2,${ada?.id ?? ""},Ada Lindqvist,Ada Lindqvist,1980-01-21,`,
      )
      expect(String(yield* download(clerk, `/api/imports/${id}/rejected.csv`))).toMatch(
        /\n3,"email: Another person.*,Nils Lindqvist,/,
      )
    }),
  )

  it.scoped("a start that is repeated under its ID starts nothing more", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const [id, file] = [unique(), mixedFile(unique(), 10)]
      const first = yield* runImport(clerk, file, `?id=${id}`)
      expect(first).toMatchObject({ id, ...mixedCounts(10) })
      expect(yield* runImport(clerk, file, `?id=${id}`)).toEqual(first)

      expect((yield* upload(clerk, `/api/imports?id=${id}`, csvOf())).status).toBe(400)
      const other = yield* signInAs("clerk")
      expect((yield* upload(other, `/api/imports?id=${id}`, file)).status).toBe(400)
    }),
  )

  it.scoped("another town, postal code or second line makes another person", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const rowsOf = (name: string) =>
        [
          ",Cork,AB1 2CD",
          ",York,AB1 2CD",
          ",Cork,AB1 9ZZ",
          "Flat 2,Cork,AB1 2CD",
          ",CORK,ab12cd",
        ].map((rest) => `${name},1980-01-01,,,1 Main St,${rest}`)
      expect(yield* runImport(clerk, csvOf(...rowsOf(unique())))).toMatchObject({ imported: 4 })
      const oneByOne = yield* Effect.forEach(rowsOf(unique()), (row) =>
        runImport(clerk, csvOf(row)),
      )
      expect(oneByOne.map(({ imported }) => imported)).toEqual([1, 1, 1, 1, 0])
    }),
  )

  it.scoped("a file with no rows completes", () =>
    Effect.gen(function* () {
      const ended = yield* runImport(yield* signInAs("clerk"), csvOf())
      expect(ended).toMatchObject({ status: new Completed(), total: 0, imported: 0 })
    }),
  )

  it.scoped("an unknown import is not found", () =>
    Effect.gen(function* () {
      const { rpc } = yield* signInAs("clerk")
      const error = yield* Effect.flip(rpc.import.get({ id: ImportId.make(unique()) }))
      expect(error).toBeInstanceOf(ImportNotFoundError)
    }),
  )
})
