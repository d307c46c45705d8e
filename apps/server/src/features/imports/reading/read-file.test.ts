import { PersonDetails } from "@app/domain/features/persons/person"
import { describe, expect, it } from "@effect/vitest"
import { Array, Effect, Record, Schema } from "effect"
import iconv from "iconv-lite"
import { csvOf, header, rowOf, sampleFile } from "../testing/files.ts"
import { previewFile } from "../testing/preview-file.ts"

const cleanText = Effect.map(sampleFile("clean.csv"), String)

const cleanRows = Schema.decodeSync(Schema.Array(PersonDetails))([
  {
    name: "Zoë Müller",
    dateOfBirth: "1981-04-21",
    email: "zoe@example.com",
    phone: "+44 20 7946 0001",
    address: { line1: "1 Mill Lane", line2: null, city: "Köln", postalCode: "01101" },
  },
  {
    name: "Seán O’Neill",
    dateOfBirth: "1975-12-03",
    email: "sean@example.com",
    phone: "020 7946 0002",
    address: {
      line1: "22 High Street, Rear",
      line2: "Flat 2",
      city: "Cork",
      postalCode: "T12 AB34",
    },
  },
  {
    name: "Indra",
    dateOfBirth: "2000-02-29",
    email: null,
    phone: null,
    address: { line1: "5 Harbour Road", line2: null, city: "São Paulo", postalCode: "04538-133" },
  },
])

const clean = { total: 3, valid: 3, rows: cleanRows, problems: [] }

const separators = /,(?! Rear)/g

const ways: Record<string, (text: string) => Buffer | string> = {
  "in UTF-16BE": (text) => iconv.encode(text, "utf-16be", { addBOM: true }),
  "in UTF-16 with no byte-order mark": (text) => iconv.encode(text, "utf-16le"),
  "in UTF-32": (text) => iconv.encode(text, "utf-32"),
  "with accents as separate characters": (text) => text.normalize("NFD"),
  "with CR line ends": (text) => text.replaceAll("\n", "\r"),
  "with mixed line ends": (text) => text.replace("\n", "\r\n"),
  "with pipes": (text) => text.replace(separators, "|"),
  "with spaces around each cell": (text) => text.replace(separators, "  ,  "),
  "with a line for Excel on top": (text) => `sep=;\n${text.replace(separators, ";")}`,
  "with a title that names a column": (text) => `Name,Customer list\n\n${text}`,
  "with a line break in a title": (text) => text.replace("date_of_birth", '"Date of\nBirth"'),
  "with remarks in the titles": (text) => text.replace("email", "E-Mail (optional)"),
  "with a quoted line break": (text) => text.replace("1 Mill Lane", '"1 Mill \r\nLane"'),
  "with a tab in a cell": (text) => text.replace("1 Mill Lane", "1 Mill\tLane"),
  "with rows of spaces": (text) => text.replaceAll("\n", "\n  \n , ,\n"),
  "with its columns reversed": (text) =>
    text.replace(/.+/g, (line) => line.split(separators).toReversed().join()),
}

describe("a file reads as the clean one", () => {
  it.live.each([
    "clean.csv",
    "excel-unicode-text.txt",
    "excel-windows-1252-semicolon.csv",
    "title-and-blank-rows.csv",
  ])("%s", (name) =>
    Effect.gen(function* () {
      expect(yield* previewFile(yield* sampleFile(name))).toMatchObject(clean)
    }),
  )

  it.live.each(Record.toEntries(ways).map(([way, save]) => ({ way, save })))("$way", ({ save }) =>
    Effect.gen(function* () {
      expect(yield* previewFile(save(yield* cleanText))).toMatchObject(clean)
    }),
  )
})

describe("a preview", () => {
  it.live("names the line and column of each bad row, and keeps the good one", () =>
    Effect.gen(function* () {
      expect(yield* previewFile(yield* sampleFile("some-bad-rows.csv"))).toMatchObject({
        total: 3,
        valid: 1,
        problems: [
          { line: 3, column: "date_of_birth", message: "There is no such day in the calendar." },
          { line: 4, column: "name", message: "Fill this in." },
        ],
      })
    }),
  )

  it.live.each(["\n", "\r\n", "\r"])("counts lines as an editor does, when they end in %j", (end) =>
    Effect.gen(function* () {
      const lines = ["Title", header, rowOf({ line1: `"a${end}${end}b"` }), "", rowOf({ name: "" })]
      const { problems } = yield* previewFile(lines.join(end))
      expect(problems).toMatchObject([{ line: 7 }])
    }),
  )

  it.live("lists the columns that it doesn't read, and needs no optional one", () =>
    Effect.gen(function* () {
      const preview = yield* previewFile(
        "Mobile,Name,DOB,Street,Town,ZIP,Notes,Phone,\n1,Ada,1981-04-21,a,b,c,d,1234567",
      )
      expect(preview).toMatchObject({ valid: 1, ignoredColumns: ["Mobile", "Notes"] })
    }),
  )

  it.live("rejects a row whose cells have shifted, and keeps quotes that are part of a name", () =>
    Effect.gen(function* () {
      const names = ['Ada "Al" Byron', '"Al" Byron']
      const file = csvOf(rowOf({ line1: "1, Mill Lane" }), ...names.map((name) => rowOf({ name })))
      expect(yield* previewFile(file)).toMatchObject({
        problems: [{ line: 2, column: "row" }],
        rows: names.map((name) => ({ name })),
      })
    }),
  )

  it.live("counts every row of a long file, and shows the first of each kind", () =>
    Effect.gen(function* () {
      const pair = [rowOf({ name: "𠮷田 Zoë" }), rowOf({ email: "none" })]
      const { total, valid, rows, problems } = yield* previewFile(
        csvOf(...Array.replicate(pair, 1500).flat()),
      )
      expect([total, valid, rows.length, problems.length]).toEqual([3000, 1500, 20, 100])
    }),
  )
})

it.live.each([
  { sample: "mac-roman.csv", names: ["Zoë Müller", "René Lefèvre"], city: "Köln" },
  { sample: "windows-1250.csv", names: ["Łucja Wiśniewska", "Paweł Kędzierski"], city: "Łódź" },
])("$sample is read as the first choice of encoding says", ({ sample, names, city }) =>
  Effect.gen(function* () {
    const file = yield* sampleFile(sample)
    const [likeliest] = yield* previewFile(file).pipe(
      Effect.as([]),
      Effect.catchTag("UnknownEncodingError", ({ choices }) => Effect.succeed(choices)),
    )
    const { rows } = yield* previewFile(file, { encoding: likeliest?.encoding })
    expect(rows.map(({ name }) => name)).toEqual(names)
    expect(rows[0]?.address.city).toBe(city)
  }),
)
