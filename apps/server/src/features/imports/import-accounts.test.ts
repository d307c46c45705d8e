import { Water } from "@app/domain/features/service-accounts/service"
import { Completed } from "@app/domain/imports/import"
import { CalendarDate } from "@app/domain/values/calendar-date"
import { SqlClient } from "@effect/sql"
import { expect, layer } from "@effect/vitest"
import { Array, Effect, Number, Option } from "effect"
import { AppTest } from "../../testing/app-test.ts"
import { signInAs } from "../../testing/clients.ts"
import { unique } from "../../testing/sample.ts"
import { newAccount, newPerson } from "../persons/testing/samples.ts"
import { header, rowOf, sampleFile } from "./testing/files.ts"
import { download, runImport } from "../../imports/testing/importing.ts"

const accountHeader =
  "service,meter_number,opened_on,sewerage,tariff,capacity_kw,supply,supply_line1,supply_line2,supply_city,supply_postal_code,status,status_date,status_reason"

const fileOf = (...rows: Array<string>) =>
  Buffer.from([`${header},${accountHeader}`, ...rows].join("\n"))

const water = (name: string, meter: string, openedOn: string, status = ",") =>
  `${rowOf({ name })},Water,${meter},${openedOn},yes,,,,,,,,${status}`

const [dateOfBirth, openedOn] = [CalendarDate.make("1980-01-01"), CalendarDate.make("2020-01-01")]

const service = new Water({ sewerage: true })

const linesOf = (file: Buffer) => String(file).split("\r\n").slice(1, -1)

const empty = Effect.flatMap(SqlClient.SqlClient, (sql) => sql`truncate persons cascade`)

const everything = Effect.flatMap(
  SqlClient.SqlClient,
  (sql) => sql`
    select name, email, address, service, meter_number, opened_on, supply_address, status
    from persons left join service_accounts on person_id = persons.id order by meter_number, opened_on`,
)

layer(AppTest, { excludeTestServices: true })("accounts", (it) => {
  it.scoped("go out and come back the same, and a second time add nothing", () =>
    Effect.gen(function* () {
      const clerk = yield* signInAs("clerk")
      const ada = rowOf({ email: "ada@example.com" })
      const file = fileOf(
        `${ada},Electric,'=E1,2019-03-01,,time of use,"7,5",,2 Elm Road,'N/A,York,YO1,Suspended,2020-01-01,"Away, abroad"`,
        `${ada},Gas,007,2019-03-01,,,,Tank,,,,,Closed,2021-01-01,`,
        `${rowOf({ name: "Ben" })},Gas,007,2021-01-01,,,,Mains`,
        water("Ben", "W1", "2021-01-01"),
      )
      expect(yield* runImport(clerk, file)).toMatchObject({ imported: 4 })
      const before = yield* everything
      expect(before).toContainEqual(
        expect.objectContaining({
          meterNumber: "=E1",
          service: { _tag: "Electricity", tariff: "TimeOfUse", capacityKw: 7.5 },
          supplyAddress: { line1: "2 Elm Road", line2: "N/A", city: "York", postalCode: "YO1" },
          status: { _tag: "Suspended", since: "2020-01-01", reason: "Away, abroad" },
        }),
      )

      const exported = yield* download(clerk, "/api/accounts.csv")
      expect(String(exported).split("\r\n")[0]).toBe(`\uFEFF${header},${accountHeader}`)
      expect(linesOf(yield* download(clerk, "/api/accounts.csv?query=Ben"))).toHaveLength(2)

      yield* empty
      expect(yield* runImport(clerk, exported)).toMatchObject({ imported: 4 })
      expect(yield* runImport(clerk, exported)).toMatchObject({ imported: 0, skipped: 4 })
      expect(yield* everything).toEqual(before)
    }),
  )

  it.scoped("of a billing system give each person once, and only when they are mapped", () =>
    Effect.gen(function* () {
      yield* empty
      const clerk = yield* signInAs("clerk")
      const file = yield* sampleFile("billing-system.csv")
      const address = "?map=Service Address:address_line1"
      expect(yield* runImport(clerk, file, address)).toMatchObject({ imported: 2, skipped: 1 })
      expect(yield* everything).toMatchObject([{ meterNumber: null }, { meterNumber: null }])

      const mapped = `${address}&map=Meter %23:meter_number&map=Start Date:opened_on&set=sewerage:true&set=supply:Mains`
      expect(yield* runImport(clerk, file, mapped)).toMatchObject({ imported: 3 })
      expect(yield* everything).toMatchObject([
        { name: "Ada Lindqvist", meterNumber: "G-7002", service: { supply: "Mains" } },
        { name: "Ada Lindqvist", meterNumber: "W-7001", service: { sewerage: true } },
        { name: "Ben Okafor", supplyAddress: { line1: "9 Oak Street" } },
      ])

      const page = { cursor: Option.none(), limit: 10 }
      const { items } = yield* clerk.rpc.person.list({ query: "Okafor", ...page })
      const histories = yield* Effect.forEach(items, ({ id }) =>
        clerk.rpc.history.list({ personId: id, ...page }),
      )
      expect(histories).toMatchObject([
        { items: [{ action: "AccountOpened" }, { action: "PersonImported" }] },
      ])
    }),
  )

  it.scoped("of one holder may be many, and a meter may look like a number", () =>
    Effect.gen(function* () {
      yield* empty
      const clerk = yield* signInAs("clerk")
      const meters = ["1E+5", "'1E+05", ...Array.makeBy(498, (at) => `M${String(at)}`)]
      const file = fileOf(...meters.map((meter) => water("Ada", meter, "2020-01-01")))
      expect(yield* runImport(clerk, file)).toMatchObject({ imported: 500 })
      const exported = yield* download(clerk, "/api/accounts.csv")
      expect(yield* runImport(clerk, exported)).toMatchObject({ skipped: 500 })
    }),
  )

  it.scoped("that a clerk opens meanwhile reject only their own rows", () =>
    Effect.gen(function* () {
      yield* empty
      const clerk = yield* signInAs("clerk")
      const { id: personId } = yield* clerk.rpc.person.create(newPerson({ dateOfBirth }))
      const meters = Array.makeBy(300, (at) => `R${String(at)}`)
      const open = (meterNumber: string) =>
        clerk.rpc.serviceAccount
          .create({ ...newAccount({ meterNumber, openedOn, service }), personId })
          .pipe(
            Effect.as(1),
            Effect.catchTag("MeterAlreadyInUseError", () => Effect.succeed(0)),
          )
      const [ended, opened] = yield* Effect.all(
        [
          runImport(clerk, fileOf(...meters.map((meter) => water(meter, meter, openedOn)))),
          Effect.map(Effect.forEach(meters.slice(-60), open), Number.sumAll),
        ],
        { concurrency: 2 },
      )
      expect(ended).toMatchObject({
        status: new Completed(),
        imported: 300 - opened,
        rejected: opened,
      })
    }),
  )

  it.scoped("obey the rules, and a row that breaks one adds nobody", () =>
    Effect.gen(function* () {
      yield* empty
      const clerk = yield* signInAs("clerk")
      yield* runImport(clerk, fileOf(water("Ada", "MV-1", "2020-01-01", "Closed,2024-01-01")))
      const { id, imported } = yield* runImport(
        clerk,
        fileOf(
          water("Ben", "MV-1", "2024-01-01"),
          water(unique(), "mv 1", "2023-01-01", "Closed,2023-06-01"),
          water(unique(), "MV-1", "2025-01-01"),
          water(unique(), "W2", "1970-01-01"),
          water(unique(), "W3", "2020-01-01", "Closed,2019-01-01"),
          water(unique(), "W4", "2020-01-01", ",2021-01-01"),
          water(unique(), "1.23E+11", "2020-01-01"),
          water(unique(), "W5", "2020-01-01").replace("Water", "Electricity"),
          water(unique(), "W6", "2020-01-01").replace("Water", "Steam"),
          water(unique(), "W7", "2205-01-01"),
        ),
      )
      expect([imported, (yield* everything).length]).toEqual([1, 2])
      expect(linesOf(yield* download(clerk, `/api/imports/${id}/rejected.csv`))).toEqual(
        [
          /^3,meter_number: This meter has another account/,
          /^4,meter_number: This meter has another account/,
          /^5,opened_on: .* before its holder was born/,
          /^6,status_date: .* closed before/,
          /^7,"status: Enter Active/,
          /^8,"meter_number: .* scientific notation/,
          /^9,"tariff: .* capacity_kw: /,
          /^10,"service: Enter Water/,
          /^11,opened_on: .* a year ahead/,
        ].map((line): unknown => expect.stringMatching(line)),
      )
    }),
  )
})
