import { PersonDetails } from "@app/domain/features/persons/person"
import { Phone } from "@app/domain/values/phone"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Exit, Option } from "effect"
import { newPerson } from "../persons/testing/samples.ts"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { sample, unique } from "../../testing/sample.ts"
import { csvOf, header, mixedFile, rowOf, sampleFile } from "./testing/files.ts"
import { download, runImport, upload } from "../../imports/testing/importing.ts"

const linesOf = (file: Buffer) => String(file).split("\r\n").slice(1, -1)

layer(AppTest, { excludeTestServices: true })("downloads", (it) => {
  it.scoped("an export, imported into an empty database, gives the same details", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      const stored = sql`select name, date_of_birth, email, phone, address from persons order by 1, 2, 3`
      const persons = [
        newPerson({ name: "=1+1", phone: Option.some(Phone.make("+44 20 7946 0001")) }),
        ...Array.makeBy(30, () => newPerson(sample(PersonDetails))),
      ]
      yield* Effect.forEach(persons, (person) => clerk.rpc.person.create(person))
      const before = yield* stored

      const file = yield* download(clerk, "/api/persons.csv")
      expect(String(file)).toMatch(new RegExp(`^\uFEFF${header}\r\n`))
      expect(String(file)).toMatch(/\n'=1\+1,.*,'\+44 20/)

      yield* sql`delete from persons`
      expect(yield* runImport(clerk, file)).toMatchObject({ imported: 31 })
      expect(yield* stored).toEqual(before)
    }),
  )

  it.scoped("an export has each match of the search once, across pages", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const family = unique()
      yield* runImport(clerk, mixedFile(family, 2500))
      yield* clerk.rpc.person.create(newPerson())

      const lines = linesOf(yield* download(clerk, `/api/persons.csv?query=${family}`))
      expect([lines.length, new Set(lines).size]).toEqual([2000, 2000])
      expect(linesOf(yield* download(clerk, `/api/persons.csv?query=${unique()}`))).toEqual([])
    }),
  )

  it.scoped("an export that fails halfway is cut off, not ended", () =>
    Effect.gen(function* () {
      const sql = yield* SqlClient.SqlClient
      const clerk = yield* signInAs("clerk")
      yield* Effect.acquireRelease(sql`alter table persons rename phone to gone`, () =>
        Effect.orDie(sql`alter table persons rename gone to phone`),
      )
      expect(Exit.isFailure(yield* Effect.exit(download(clerk, "/api/persons.csv")))).toBe(true)
    }),
  )

  it.scoped("rejected rows come with line and reason, and can be mended and imported", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const name = `=${unique()}`
      const rows = [rowOf({ name, born: "1981-02-30" }), rowOf({ name: "A\0", email: "a" })]
      const { id } = yield* runImport(clerk, csvOf(rowOf({ name: unique() }), ...rows))

      const file = yield* download(clerk, `/api/imports/${id}/rejected.csv`)
      expect(linesOf(file)).toEqual([
        `3,date_of_birth: There is no such day in the calendar.,'${rows[0] ?? ""},`,
        expect.stringMatching(/^4,"name: Remove .* email: Enter .*",A\0,/),
      ])

      const mended = Buffer.from(String(file).replace("02-30", "02-28"))
      expect(yield* runImport(clerk, mended)).toMatchObject({ imported: 1, rejected: 1 })
      const search = { query: name, cursor: Option.none(), limit: 1 }
      expect((yield* clerk.rpc.person.list(search)).items).toMatchObject([{ name }])
    }),
  )

  it.scoped("rejected rows keep every column of their file", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const text = String(yield* sampleFile("customer-number.csv")).replace("01-21", "02-30")
      const [titles, row] = text.split("\n")
      const { id } = yield* runImport(clerk, Buffer.from(text))
      expect(
        String(yield* download(clerk, `/api/imports/${id}/rejected.csv`)).split("\r\n"),
      ).toEqual([
        `\uFEFFline,reason,${titles ?? ""},surplus`,
        `2,DOB: There is no such day in the calendar.,${row ?? ""},`,
        "",
      ])
    }),
  )

  it.scoped("mended rows are read with the choices of their own import", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const rejectedBy = (born: string, choices: string) =>
        runImport(
          clerk,
          Buffer.from(`Wer,Wann,Wo,ZIP\nAda,${born},1 Elm Road,01101`),
          `?map=Wer:name&map=Wann:date_of_birth&map=Wo:address_line1&${choices}`,
        ).pipe(Effect.flatMap(({ id }) => download(clerk, `/api/imports/${id}/rejected.csv`)))
      const file = yield* rejectedBy("04/05/81", "set=city:Cork&dateOrder=mdy")
      yield* rejectedBy("never", "set=city:York&dateOrder=dmy")

      const mended = Buffer.from(String(file).replace("/81", "/1981"))
      expect(yield* (yield* upload(clerk, "/api/imports/preview", mended)).json).toMatchObject({
        rows: [{ name: "Ada", dateOfBirth: "1981-04-05", address: { city: "Cork" } }],
      })
    }),
  )

  it.scoped("all the rejected rows of a long file are listed", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const { id } = yield* runImport(clerk, csvOf(...Array.replicate(rowOf({ name: "" }), 1200)))
      const lines = linesOf(yield* download(clerk, `/api/imports/${id}/rejected.csv`))
      expect(lines.map((line) => Number.parseInt(line))).toEqual(Array.range(2, 1201))
    }),
  )

  it.scoped("the sample file imports without a problem", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const file = yield* download(clerk, "/api/imports/sample.csv")
      expect(yield* runImport(clerk, file)).toMatchObject({ total: 2, imported: 2 })
    }),
  )
})
