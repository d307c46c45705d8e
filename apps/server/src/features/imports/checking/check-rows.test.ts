import { describe, expect, it } from "@effect/vitest"
import { Effect, Option } from "effect"
import { csvOf, rowOf, sampleFile } from "../testing/files.ts"
import { firstCells, previewFile } from "../testing/preview-file.ts"

const previewSample = (name: string) =>
  Effect.flatMap(sampleFile(name), (file) => previewFile(file))

const saying = (line: number, column: string, words: string) => {
  const message: unknown = expect.stringContaining(words)
  const header: unknown = expect.any(String)
  return { line, column, header, message }
}

const withNotes = (...rows: Array<string>) =>
  ["name,dob,address_line1,address_line2,city,postal_code,notes", ...rows].join("\n")

describe("a row that has slipped is rejected", () => {
  it.live("for a stray quote, with each line that it swallowed", () =>
    Effect.gen(function* () {
      expect(yield* previewSample("ditto-marks.csv")).toMatchObject({
        total: 5,
        rows: [{ name: "Ada One" }, { name: "Ed Five" }],
        problems: [3, 4, 5].map((line) => saying(line, "row", 'quote (") on line 3')),
      })
    }),
  )

  it.live("for a stray quote in a column that is left out, which a later quote ends", () =>
    Effect.gen(function* () {
      const file = withNotes(
        'Ada,1980-01-01,1 Elm Road,,Leeds,LS1 1AA,"pays late',
        'Ben,1980-01-02,"2 Elm Road, Rear",,Leeds,LS1 1AA,',
      )
      expect(yield* previewFile(file)).toMatchObject({ total: 2, valid: 0 })
    }),
  )

  it.live("for a missing cell", () =>
    Effect.gen(function* () {
      expect(yield* previewSample("short-row.csv")).toMatchObject({
        rows: [{ name: "Ada One" }],
        problems: [saying(3, "row", "fewer cells")],
      })
    }),
  )

  it.live.each([
    { says: "more cells", row: "Ada,1980-01-01,1 Elm Road, Rear,Flat 2,Leeds,LS1 1AA," },
    { says: "fewer cells", row: "Ada,1980-01-01,1 Elm Road,Leeds,LS1 1AA,since 2019" },
    { says: "shifted", row: "Ada,1980-01-01,1 Elm Road, Rear,Flat 2,Leeds,LS1 1AA" },
    { says: "shifted", row: "Ada,1980-01-01,1 Elm Road,Leeds,LS1 1AA,pays by card," },
  ])("such as $row", ({ row, says }) =>
    Effect.gen(function* () {
      expect((yield* previewFile(withNotes(row))).problems).toEqual([saying(2, "row", says)])
    }),
  )

  it.live("for a number that has moved into a column of words", () =>
    Effect.gen(function* () {
      const file = [
        "name,dob,address,address2,city,state,zip,account",
        "Ada,1980-01-21,1 Elm Road,,Agawam,MA,01001,77811",
        "Ben,1980-01-21,2 Elm Road,Agawam,MA,01001,77812",
        "Cy,1980-01-21,3 Elm Road,,Agawam,MA,01001",
      ]
      expect((yield* previewFile(file.join("\n"))).problems).toEqual([saying(3, "row", "fewer")])
    }),
  )

  it.live("but not for empty cells at its end, a long note, or a land without postal codes", () =>
    Effect.gen(function* () {
      const file = withNotes(
        "Ada,1980-01-01,1 Elm Road,,Dublin 4,D04 C932",
        "Ben,1980-01-01,1 Elm Road,,Leeds,LS1 1AA,,,,",
        'Cy,1980-01-01,"1 Elm Road,\nRear",,Leeds,LS1 1AA,"Called, twice,\n2020-01-01, no reply"',
        "Di,1980-01-01,1 Elm Road,,Hong Kong,none,",
      )
      expect(yield* previewFile(file)).toMatchObject({
        valid: 4,
        problems: [],
        warnings: [saying(7, "postal_code", "no digit"), saying(2, "row", "fewer cells")],
      })
    }),
  )
})

describe("what a spreadsheet leaves behind", () => {
  it.live("is taken off, or named", () =>
    Effect.gen(function* () {
      const empty = { email: Option.none(), phone: Option.none() }
      const address = { line2: Option.none(), postalCode: "01001" }
      expect(yield* previewSample("spreadsheet-cells.csv")).toMatchObject({
        rows: ["Ada One", "Ben Two"].map((name) => ({ name, ...empty, address })),
        problems: [saying(4, "phone", "scientific notation")],
      })
    }),
  )

  it.live("is cleaned of invisible marks", () =>
    Effect.gen(function* () {
      expect(yield* firstCells(yield* sampleFile("invisible-marks.csv"))).toMatchObject({
        name: "Ada One",
        email: "ada@example.com",
        phone: "+44 20 7946 0001",
        address_line1: "1 Elm Road",
      })
    }),
  )

  it.live.each([
    { row: rowOf({ name: "NULL" }), column: "name", says: "holds NULL" },
    { row: rowOf({ born: "21/04/2981" }), column: "date_of_birth", says: "future" },
    { row: rowOf({ line1: "#REF!" }), column: "address_line1", says: "holds #REF!" },
    { row: rowOf({ email: "a@example.com; b@example.com" }), column: "email", says: "two emails" },
    { row: rowOf({}).replace("01101", "n/a"), column: "postal_code", says: "holds n/a" },
    { row: rowOf({}).replace("01101", "1E+05"), column: "postal_code", says: "scientific" },
    { row: rowOf({}).replace("01101", "1101.0"), column: "postal_code", says: "decimal" },
    {
      row: rowOf({}).replace(",,,", ",,0113 496 0001 / 0113 496 0002,"),
      column: "phone",
      says: "two phone",
    },
  ])("rejects a row that $says", ({ row, column, says }) =>
    Effect.gen(function* () {
      expect((yield* previewFile(csvOf(row))).problems).toEqual([saying(2, column, says)])
    }),
  )

  it.live("spares a person called Null, and never drops a surname unseen", () =>
    Effect.gen(function* () {
      const rows = ["Null", "Na", "#N/A"].map((it) => `Ada,${it},1980-01-01,1 Elm Road,Cork,T12`)
      const file = ["First,Last,DOB,Street,City,Postcode", ...rows].join("\n")
      expect(yield* previewFile(file)).toMatchObject({
        rows: [{ name: "Ada Null" }, { name: "Ada Na" }],
        problems: [saying(4, "name", "#N/A")],
      })
    }),
  )

  it.live.each([
    { title: "ZIP", codes: ["1001"], lines: [2] },
    { title: "Postcode", codes: ["50667", "1067"], lines: [3] },
    { title: "Postcode", codes: ["1010", "8020"], lines: [] },
  ])("may be a lost zero, as in $title $codes", ({ title, codes, lines }) =>
    Effect.gen(function* () {
      const rows = codes.map((code) => `Ada,1980-01-01,1 Elm Road,Town,${code}`)
      const { warnings } = yield* previewFile([`Name,DOB,Street,City,${title}`, ...rows].join("\n"))
      expect(warnings).toEqual(lines.map((line) => saying(line, "postal_code", "leading zero")))
    }),
  )
})

describe("a header that states its date order", () => {
  it.live("is believed", () =>
    Effect.gen(function* () {
      expect(yield* previewSample("header-says-day-first.csv")).toMatchObject({
        rows: [{ dateOfBirth: "1980-04-03" }, { dateOfBirth: "1981-06-05" }],
        problems: [saying(4, "date_of_birth", "has the month first")],
      })
    }),
  )

  it.live.each([
    { title: "DOB mm/dd/yyyy", born: "1980-03-04" },
    { title: "Birthday [TT.MM.JJJJ]", born: "1980-04-03" },
    { title: "date_of_birth_dd_mm_yyyy", born: "1980-04-03" },
    { title: "Born (month first)", born: "1980-03-04" },
  ])("such as $title", ({ title, born }) =>
    Effect.gen(function* () {
      const file = `Name,${title},Street,City,ZIP\nAda,03/04/1980,1 Elm Road,Cork,T12`
      expect(yield* firstCells(file)).toMatchObject({ date_of_birth: born })
    }),
  )
})
