import { AmbiguousNumbersError } from "@app/domain/imports/file-errors"
import type { DecimalMark } from "@app/domain/imports/file-url-params"
import { describe, expect, it } from "@effect/vitest"
import { Effect } from "effect"
import { csvOf, previewFile, rowOf } from "../testing/guests.ts"

const fileOf = (...bills: Array<string>) => csvOf(...bills.map((it) => rowOf({ bill: `"${it}"` })))

const billsIn = (file: Buffer, decimalMark?: DecimalMark) =>
  Effect.map(previewFile(file, { decimalMark }), ({ cells }) => cells.map(({ bill }) => bill))

describe("a number", () => {
  it.live.each([
    ...["1234.5", "1234,5", "1,234.5", "1.234,5", "1 234,5", "1\u202F234,5", "1'234.5", "+1234.5"],
    ...["$1,234.5", "1.234,5 €", "CHF 1’234.5", "R$ 1.234,5", "1.2345E+03"],
  ])("may be written %s", (text) =>
    Effect.gen(function* () {
      expect(yield* billsIn(fileOf(text))).toEqual(["1234.5"])
    }),
  )

  it.live.each(["-0.05", "−0,05", "(0.05)", "0.05-", "-$0.05", "($0.05)", "$-.05", "-5E-02"])(
    "may be negative as in %s",
    (text) =>
      Effect.gen(function* () {
        expect(yield* billsIn(fileOf(text))).toEqual(["-0.05"])
      }),
  )

  it.live.each([
    { text: "1.23457E+11", says: "rounded" },
    { text: "12%", says: "Enter a number" },
    { text: "1,2,3", says: "Enter a number" },
  ])("such as $text rejects its row", ({ text, says }) =>
    Effect.gen(function* () {
      expect((yield* previewFile(fileOf(text))).problems[0]?.message).toContain(says)
    }),
  )
})

describe("the decimal mark", () => {
  it.live("comes from the whole column", () =>
    Effect.gen(function* () {
      expect(yield* billsIn(fileOf("1,234", "7.5"))).toEqual(["1234", "7.5"])
      expect(yield* billsIn(fileOf("1,234", "0,500"))).toEqual(["1.234", "0.500"])
      expect(yield* billsIn(fileOf("1,234", "12,34,567"))).toEqual(["1234", "1234567"])
    }),
  )

  it.live("is asked for when no number settles it, and then followed", () =>
    Effect.gen(function* () {
      const file = fileOf("12", "1,234")
      const error = yield* Effect.flip(billsIn(file))
      expect(error).toBeInstanceOf(AmbiguousNumbersError)
      expect(error).toMatchObject({ line: 3, header: "bill" })
      expect(yield* billsIn(file, "point")).toEqual(["12", "1234"])
      expect(yield* billsIn(file, "comma")).toEqual(["12", "1.234"])
    }),
  )

  it.live("is asked for when two numbers disagree, and the other is then rejected", () =>
    Effect.gen(function* () {
      const file = fileOf("7.5", "7,5")
      expect((yield* Effect.flip(billsIn(file))).message).toContain("line 3 a decimal comma")
      const { problems } = yield* previewFile(file, { decimalMark: "point" })
      expect(problems).toMatchObject([{ line: 3, column: "bill" }])
      expect(problems[0]?.message).toContain("has a decimal comma")
    }),
  )
})
