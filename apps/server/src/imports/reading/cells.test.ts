import { workbookMarks } from "@app/domain/imports/workbook-marks"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { csvOf, header, previewFile, rowOf } from "../testing/guests.ts"

const cell = (shown: string, value: string) => `"${shown}${workbookMarks.value}${value}"`

it.live(
  "of a workbook's cell, text gets what it shows, a date the day and a number the number",
  () =>
    Effect.gen(function* () {
      const row = rowOf({
        name: cell("W-00042", "42"),
        born: cell("04/05/81", "1981-05-04T22:30:00"),
        bill: cell("1.23 €", "1.234"),
        note: `One${workbookMarks.lineBreak}Two`,
      })
      expect(yield* previewFile(csvOf(row, rowOf({ bill: '"7,5"' })))).toMatchObject({
        examples: ["W-00042", "04/05/81", "1.23 €", "One Two"],
        cells: [
          { name: "W-00042", born: "1981-05-04", bill: "1.234", note: "One\nTwo" },
          { bill: "7.5" },
        ],
      })
    }),
)

it.live("a placeholder is an empty cell, and a problem names the file's column", () =>
  Effect.gen(function* () {
    const { problems, cells } = yield* previewFile(
      "NAME,Birthday,Bill\nNull,1981-04-21,N/A\nAda,#REF!,1",
    )
    expect(cells).toMatchObject([{ name: "Null", bill: "" }])
    expect(problems).toMatchObject([{ line: 3, column: "born", header: "Birthday" }])
    expect(problems[0]?.message).toContain("holds #REF!")
  }),
)

it.live("a stray quote rejects the rows that it joins, but a long text may look like rows", () =>
  Effect.gen(function* () {
    const joined = csvOf(rowOf({ name: '"Ada' }), rowOf({ name: 'Ben"' }))
    expect(yield* previewFile(joined)).toMatchObject({ total: 2, valid: 0 })
    const note = "Hello\na,b,c,d"
    expect((yield* previewFile(csvOf(rowOf({ note: `"${note}"` })))).cells).toMatchObject([
      { note },
    ])
  }),
)

it.live("a file with no header is mapped by its columns' numbers", () =>
  Effect.gen(function* () {
    const file = "Ada,1981-04-21"
    expect(yield* Effect.flip(previewFile(file))).toMatchObject({ columns: ["name", "born"] })
    const options = { map: ["column 1:name", "Column 2:born"], set: ["bill:5"] }
    expect((yield* previewFile(file, options)).cells).toMatchObject([{ name: "Ada", bill: "5" }])
  }),
)

describe("a stray cell far away", () => {
  it.live.each(["\n", "\r\n"])("in the last row keeps its line, with the line end %j", (end) =>
    Effect.gen(function* () {
      const file = [header, rowOf({}), `${`,,,${end}`.repeat(2 ** 20 - 3)}x,,,`].join(end)
      expect(yield* previewFile(file)).toMatchObject({ valid: 1, problems: [{ line: 2 ** 20 }] })
    }),
  )

  it.live("in the last column is left out, with a warning", () =>
    Effect.gen(function* () {
      const gap = ",".repeat(16_380)
      const file = [header + gap, rowOf({}) + gap, `${rowOf({})}${gap}x`].join("\n")
      const preview = yield* previewFile(file)
      expect(preview).toMatchObject({ valid: 2, warnings: [{ line: 3 }], ignoredColumns: [] })
    }),
  )

  it.live("is not to be confused with commas and blank lines in quotes", () =>
    Effect.gen(function* () {
      const note = `a${",".repeat(600)}b${"\n,".repeat(300)}\nc`
      const file = csvOf(rowOf({ note: `"${note}"` }), rowOf({ name: "" }))
      expect(yield* previewFile(file)).toMatchObject({
        cells: [{ note }],
        problems: [{ line: 304 }],
      })
    }),
  )
})
