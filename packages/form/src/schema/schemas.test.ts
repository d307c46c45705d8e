import { expect, it } from "@effect/vitest"
import { Either, FastCheck, Option, ParseResult, Schema } from "effect"
import { numberText, optionalText } from "../index.ts"
import { sentences } from "./sentences.ts"
import { Name } from "../testing/sample.ts"

const Amount = numberText(Schema.Number)

const read = (text: string) =>
  ParseResult.decodeEither(Amount)(text).pipe(
    Either.getOrElse((issue) => sentences(issue)[0]?.message),
  )

it.each([
  ["2.03", 2.03],
  ["2,5", 2.5],
  [" -.5 ", -0.5],
  ["2.", 2],
  ["0,125", 0.125],
  ["２．５", 2.5],
  ["1,000", "Leave out the comma, or use a decimal point. It could mean 1000 or 1."],
])("reads %j as %j", (text, expected) => {
  expect(read(text)).toBe(expected)
})

it.each(["", ".", "1e3", "0x10", "1 00", "1,00.5", "2²", "½", "Infinity", "9".repeat(400)])(
  "refuses %j as a number",
  (text) => {
    expect(read(text)).toBe("Enter a number.")
  },
)

it.prop(
  "reads back any number that it wrote",
  [FastCheck.double({ noNaN: true, noDefaultInfinity: true })],
  ([value]) => {
    expect(read(Schema.encodeSync(Amount)(value))).toBe(value)
  },
  { fastCheck: { seed: 1 } },
)

it("holds absent text as an empty input", () => {
  const Note = optionalText(Name)
  expect(Schema.encodeSync(Note)(Option.none())).toBe("")
  expect(Schema.decodeSync(Note)(" a ")).toEqual(Option.some("a"))
})
