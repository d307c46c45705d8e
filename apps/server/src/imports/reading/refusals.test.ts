import {
  MissingColumnsError,
  NotCsvError,
  TooManyRowsError,
  UnendingRowError,
  UnknownEncodingError,
} from "@app/domain/imports/file-errors"
import { describe, expect, it } from "@effect/vitest"
import { Array, Effect } from "effect"
import iconv from "iconv-lite"
import { gzipSync } from "node:zlib"
import { csvOf, header, previewFile, readGuests, rowOf } from "../testing/guests.ts"

const refusalOf = (file: Buffer | string) => Effect.flip(previewFile(file))

describe("a file is refused, with the cause,", () => {
  it.live.each([
    { cause: "empty", file: "" },
    { cause: "empty", file: "\r\n \n" },
    { cause: "workbook", file: Buffer.from("504b030414000600", "hex") },
    { cause: "workbook", file: Buffer.from("d0cf11e0a1b11ae1", "hex") },
    { cause: "PDF", file: "%PDF-1.7" },
    { cause: "web page", file: "\uFEFF<html><table>" },
    { cause: "JSON", file: '[\n  { "name": "Ada" }]' },
    { cause: "binary", file: gzipSync(csvOf(rowOf({}))) },
  ])("when it is $cause", ({ cause, file }) =>
    Effect.gen(function* () {
      const error = yield* refusalOf(file)
      expect(error).toBeInstanceOf(NotCsvError)
      expect(error.message).toContain(cause)
    }),
  )

  it.live("when all its cells are blank", () =>
    Effect.gen(function* () {
      expect(yield* refusalOf("\n".repeat(300))).toBeInstanceOf(MissingColumnsError)
    }),
  )

  it.live("when required columns are missing", () =>
    Effect.gen(function* () {
      const error = yield* refusalOf("name;email;street;zip\nAda;;1 Mill Lane;01101")
      expect(error).toBeInstanceOf(MissingColumnsError)
      expect(error.message).toContain("no column named born")
    }),
  )

  it.live.each([
    Buffer.concat([csvOf(rowOf({ name: "Zoë" }), "Se"), Buffer.from("án", "latin1")]),
    iconv.encode(String(csvOf(rowOf({}), rowOf({ name: "Наталья" }))), "windows-1251"),
  ])("when its encoding is mixed or unknown (%#)", (file) =>
    Effect.gen(function* () {
      const error = yield* refusalOf(file)
      expect(error).toBeInstanceOf(UnknownEncodingError)
      expect(error).toMatchObject({ line: 3 })
    }),
  )

  it.live.each([rowOf({ name: '"Ada' }), "x".repeat(2 ** 21)])(
    "when a row doesn't end (%#)",
    (row) =>
      Effect.gen(function* () {
        const error = yield* refusalOf(csvOf(rowOf({}), row, rowOf({})))
        expect(error).toBeInstanceOf(UnendingRowError)
        expect(error).toMatchObject({ line: 3 })
      }),
  )

  it.live("from the first row past the limit, however many lines the rows take", () =>
    Effect.gen(function* () {
      const row = `${rowOf({ note: '"a\nb"' })}\n\n,,,`
      const read = (rows: number) =>
        readGuests(csvOf(...Array.replicate(row, rows)), {}, { maxRows: 3 })
      expect((yield* read(3)).total).toBe(3)
      expect(yield* Effect.flip(read(4))).toBeInstanceOf(TooManyRowsError)
    }),
  )

  it.live("when it has 500,001 rows", () =>
    Effect.gen(function* () {
      expect(yield* refusalOf(header + "\na,,,".repeat(500_001))).toBeInstanceOf(TooManyRowsError)
    }),
  )
})
