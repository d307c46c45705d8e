import { MissingColumnsError } from "@app/domain/imports/file-errors"
import { describe, expect, it } from "@effect/vitest"
import { Effect, Option } from "effect"
import { sampleFile } from "../testing/files.ts"
import { firstCells, previewFile } from "../testing/preview-file.ts"

const ada = {
  name: "Ada Lindqvist",
  date_of_birth: "1980-01-21",
  address_line1: "14 Elm Road",
  city: "Leeds",
  postal_code: "LS1 1AA",
}

const rest = ["DOB,Address,City,Postcode", "1980-01-21,14 Elm Road,Leeds,LS1 1AA"] as const

const withName = (titles: string, cells: string) => `${titles},${rest[0]}\n${cells},${rest[1]}`

const withAddress = (titles: string, cells: string) =>
  `Name,DOB,${titles}\nAda Lindqvist,1980-01-21,${cells}`

describe("columns are recognised", () => {
  it.live.each([
    ["First Name,Last Name", "Ada,Lindqvist"],
    ["Surname,Forename", "Lindqvist,Ada"],
    ["Name (first),Name (last)", "Ada,Lindqvist"],
    ["First name,Name", "Ada,Lindqvist"],
    ["Name,Surname", "Ada Lindqvist,Lindqvist"],
    ["Full Name,First Name", "Ada Lindqvist,Addie"],
    ["Name,Given Name,Family Name", ",Ada,Lindqvist"],
    ["Customer,First,M.I.,Last", "C-10041,Ada,NULL,Lindqvist"],
    ["Customer,First Name,Last Name", "Elm Bakery,Ada,Lindqvist"],
    ["Vorname,Name", "Ada,Lindqvist"],
    ["Customer No.,Customer", "10041,Ada Lindqvist"],
  ])("for a name in %s", ([titles = "", cells = ""]) =>
    Effect.gen(function* () {
      expect(yield* firstCells(withName(titles, cells))).toMatchObject(ada)
    }),
  )

  it.live.each([
    ["House No.,Street,Town,Postcode", "14,Elm Road,Leeds,LS1 1AA"],
    ["Number,Street,Town,Postcode", "14,Elm Road,Leeds,LS1 1AA"],
    ["No.,Address,Town,Postcode", "1,14 Elm Road,Leeds,LS1 1AA"],
    ["Street #,Address,Town,Postcode", "14,14 Elm Road,Leeds,LS1 1AA"],
    ["Mailing Address,City,ZIP", "14 Elm Road,Leeds,LS1 1AA"],
    ["Billing Address,Address,Billing City,City,ZIP", "PO Box 7,14 Elm Road,York,Leeds,LS1 1AA"],
  ])("for an address in %s", ([titles = "", cells = ""]) =>
    Effect.gen(function* () {
      expect(yield* firstCells(withAddress(titles, cells))).toMatchObject(ada)
    }),
  )

  it.live.each([
    {
      from: "Google",
      titles:
        "First Name,Middle Name,Last Name,Birthday,E-mail 1 - Label,E-mail 1 - Value,Phone 1 - Label,Phone 1 - Value,Address 1 - Formatted,Address 1 - Street,Address 1 - City,Address 1 - Postal Code",
      cells: `Ada,Mae,Lindqvist,1980-01-21,* Home,ada@example.com,Mobile,0113 496 0001,"14 Elm Road\nLeeds, LS1 1AA",14 Elm Road,Leeds,LS1 1AA`,
    },
    {
      from: "Outlook",
      titles:
        "Title,First Name,Middle Name,Last Name,Business Street,Business City,Business Postal Code,Home Street,Home Street 2,Home City,Home Postal Code,Business Fax,Home Phone,Mobile Phone,Birthday,E-mail Address",
      cells:
        "Ms,Ada,Mae,Lindqvist,,,,14 Elm Road,,Leeds,LS1 1AA,0113 496 0999,,0113 496 0001,1/21/1980,ada@example.com",
    },
    {
      from: "QuickBooks",
      titles: "Company,First Name,M.I.,Last Name,Main Phone,Main Email,Street1,City,Zip,Birth date",
      cells: ",Ada,Mae,Lindqvist,0113 496 0001,ada@example.com,14 Elm Road,Leeds,LS1 1AA,1/21/1980",
    },
  ])("in the layout of $from", ({ titles, cells }) =>
    Effect.gen(function* () {
      expect(yield* firstCells(`${titles}\n${cells}`)).toEqual({
        ...ada,
        name: "Ada Mae Lindqvist",
        email: "ada@example.com",
        phone: "0113 496 0001",
        address_line2: "",
      })
    }),
  )

  it.live("and a customer's number is not their name", () =>
    Effect.gen(function* () {
      const preview = yield* previewFile(yield* sampleFile("customer-number.csv"))
      expect(preview.rows).toMatchObject([{ name: "Ada Lindqvist" }])
      expect(preview.columns.slice(0, 3)).toEqual([
        { header: "Customer #", field: Option.none() },
        { header: "First Name", field: Option.some("name") },
        { header: "Last Name", field: Option.some("name") },
      ])
    }),
  )

  it.live("and a house number joins its street in the file's order", () =>
    Effect.gen(function* () {
      const cells = yield* firstCells(yield* sampleFile("name-and-surname.csv"))
      expect(cells).toMatchObject({ ...ada, address_line1: "Elm Road 14" })
    }),
  )
})

describe("the sender is asked", () => {
  it.live("which of two addresses is meant, and one answer settles all its columns", () =>
    Effect.gen(function* () {
      const file = yield* sampleFile("billing-system.csv")
      const error = yield* Effect.flip(previewFile(file))
      expect(error).toBeInstanceOf(MissingColumnsError)
      expect(error).toHaveProperty("choices.0", {
        field: "address_line1",
        headers: ["Service Address", "Mailing Address"],
      })

      const service = { address_line1: "1 Elm Road", city: "Springfield", postal_code: "01101" }
      const mailing = { address_line1: "PO Box 7", city: "Chicopee", postal_code: "01013" }
      const given = (answer: string) => firstCells(file, { map: [answer] })
      expect(yield* given("Service Address:address_line1")).toMatchObject(service)
      expect(yield* given("Mailing ZIP:postal_code")).toMatchObject(mailing)
      expect(yield* given("Service Address:")).toMatchObject(mailing)
    }),
  )

  it.live("about titles that it doesn't know, and joins in the order given", () =>
    Effect.gen(function* () {
      const file =
        "Kunden\nNachname;Vorname;Geboren: am;Straße;Ort\nLindqvist;Ada;21.1.1980;14 Elm Road;Leeds"
      const error = yield* Effect.flip(previewFile(file))
      expect(error).toHaveProperty("found.examples.1", "Ada")
      expect(error).toHaveProperty("choices.0.headers.0", "Nachname")

      const map = ["Vorname:name", "Nachname:name", "Geboren: am:date_of_birth"]
      const options = {
        map: [...map, "Straße:address_line1", "ort:city"],
        set: ["postal_code:LS1 1AA", "city:York"],
      }
      expect(yield* firstCells(file, options)).toMatchObject(ada)
    }),
  )

  it.live("about a file with no header, whose first row is kept", () =>
    Effect.gen(function* () {
      const fields = Object.keys(ada)
      const file = Object.values(ada).join()
      expect(yield* Effect.flip(previewFile(file))).toMatchObject({ columns: fields })

      const map = fields.map((field, at) => `Column ${String(at + 1)}:${field}`)
      expect(yield* firstCells(file, { map })).toMatchObject(ada)
    }),
  )

  it.live.each([
    { file: withName("Name,Name", "Ada,Lindqvist"), says: '"Name" or "Name (column 2)"' },
    { file: withName("Customer", "10041"), says: "no column named name" },
    { file: withName("First name", "Ada"), says: "no column named name" },
    { file: withName("Name", "Ada"), map: ["Nmae:name"], says: 'no column "Nmae"' },
  ])("when $says", ({ file, map, says }) =>
    Effect.gen(function* () {
      expect((yield* Effect.flip(previewFile(file, { map }))).message).toContain(says)
    }),
  )
})

it.live("a spare column that would fill a gap is pointed out, and can stand in", () =>
  Effect.gen(function* () {
    const file = [
      `Name,Phone,Handy,${rest[0]}`,
      `Ada,0113 496 0001,07700 900001,${rest[1]}`,
      `Ben,,07700 900002,${rest[1]}`,
    ].join("\n")
    const { warnings } = yield* previewFile(file)
    expect(warnings).toMatchObject([{ line: 3, column: "phone" }])
    expect(warnings[0]?.message).toContain('"Handy"')

    const both = yield* previewFile(file, { map: ["Phone:phone", "Handy:phone"] })
    expect(both.rows.map(({ phone }) => Option.getOrNull(phone))).toEqual([
      "0113 496 0001",
      "07700 900002",
    ])
    expect(both.warnings).toEqual([])
  }),
)

it.live("a column of meters that makes no accounts is pointed out", () =>
  Effect.gen(function* () {
    const { warnings } = yield* previewFile(withName("Name,Meter #", "Ada,W-7001"))
    expect(warnings).toMatchObject([{ line: 2, column: "meter_number" }])
  }),
)
