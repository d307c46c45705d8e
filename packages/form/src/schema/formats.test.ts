import { expect, it, vi } from "@effect/vitest"
import { BigDecimal, Option, Schema } from "effect"
import { blank, type Field, file, unchosen } from "../index.ts"
import { errorOf, open } from "../testing/harness.ts"
import { Name, Parcel, Place } from "../testing/sample.ts"

const Amounts = Schema.Struct({ count: Schema.Number, price: Schema.BigDecimal })

it("never reads a blank number as 0", () => {
  const { fields, sent, submit } = open(Amounts, blank(Amounts))
  submit()
  expect([errorOf(fields.count), errorOf(fields.price)]).toEqual([
    "Enter a number.",
    "Enter a number.",
  ])
  fields.count.set("2,5")
  fields.price.set("+,10")
  submit()
  expect(sent).toEqual([{ count: 2.5, price: BigDecimal.normalize(BigDecimal.make(1n, 1)) }])
})

it("uses the user's decimal mark, and asks about the other before three digits", () => {
  const inGerman = vi.spyOn(Number.prototype, "toLocaleString").mockReturnValue("0,5")
  const { price } = open(Amounts, { count: "", price: "1.125" }).fields
  const read = (text: string) => {
    price.set(text)
    price.blur()
    return errorOf(price)
  }
  const seen = [price.get(), read("1,000"), read("1.000"), read("1.5")]
  inGerman.mockRestore()
  expect(seen).toEqual([
    "1,125",
    null,
    "Leave out the point, or use a decimal comma. It could mean 1000 or 1.",
    null,
  ])
})

it.each([
  ["1,250.50", "1250.5"],
  ["$1,234.56", "1234.56"],
  ["−100.50", "-100.5"],
  ["-US$ 5", "-5"],
  ["$-5", "-5"],
  ["1.250,50\u00a0€", "1250.5"],
  ["1\u202f250,505", "1250.505"],
  ["1’250.50", "1250.5"],
  ["1,250,000", "1250000"],
  ["₹12,34,567.80", "1234567.8"],
  ["\u200f١٬٢٥٠٫٥", "1250.5"],
  ["๑๙", "19"],
  ["$1,250", "Leave out the comma, or use a decimal point. It could mean 1250 or 1.25."],
  ["(100.50)", "If this is below zero, start it with a minus sign."],
  ["100-", "If this is below zero, start it with a minus sign."],
  ["1,25.50", "Enter a number."],
  ["12 34", "Enter a number."],
  ["50¢", "Enter a number."],
  ["$5€", "Enter a number."],
])("reads the amount %s as %s", (typed, verdict) => {
  const { fields, sent, submit } = open(Schema.BigDecimal, typed)
  submit()
  expect(errorOf(fields) ?? sent.map(BigDecimal.format).join()).toBe(verdict)
})

it("sends what is blank as absent, in the way that each schema spells it", () => {
  const Optional = Schema.Struct({
    option: Schema.OptionFromNullOr(Name),
    nullable: Schema.NullOr(Schema.Int),
    key: Schema.optional(Name),
    byDefault: Schema.optionalWith(Schema.Int, { default: () => 1 }),
    list: Schema.NullOr(Schema.NonEmptyArray(Name)),
  })
  const { fields, sent, submit } = open(Optional, {
    option: "a",
    nullable: 2,
    key: "b",
    byDefault: 3,
    list: ["c"],
  })
  fields.option.set(null)
  Array.of<Field<string>>(fields.nullable, fields.key, fields.byDefault).forEach((field) =>
    field.set(" "),
  )
  fields.list.remove(0)
  submit()
  expect(sent).toStrictEqual([{ option: Option.none(), nullable: null, byDefault: 1, list: null }])
  expect(fields.byDefault.state.get().decoded).toEqual(Option.some(1))
})

it("finds an option by its text, and says whether it can be taken back", () => {
  const Choices = Schema.Struct({
    months: Schema.Literal(6, 12),
    answer: Schema.NullOr(Schema.Boolean),
    either: Schema.Union(Schema.String, Schema.Boolean),
    parcel: Schema.NullOr(Parcel),
  })
  const { months, answer, either, parcel } = open(
    unchosen(Choices),
    blank(unchosen(Choices)),
  ).fields
  expect([months.fromText("12"), answer.fromText("false"), answer.fromText("")]).toEqual([
    12,
    false,
    null,
  ])
  expect([months, answer, parcel.kind].map(({ optional }) => optional)).toEqual([false, true, true])
  expect([either.fromText("any"), months.get()]).toEqual(["any", null])
  expect(blank(Choices)).toEqual({ months: 6, answer: null, either: "", parcel: null })
})

it.each([
  [null, "Choose a file."],
  [new File(["a"], "a.txt", { type: "text/plain" }), "Choose a file of type image or .csv."],
  [new File(["a".repeat(1001)], "a.png", { type: "image/png" }), "Choose a file of at most 1KB."],
  [new File(["a"], "A.B.CSV"), null],
])("holds a file to its rules: %#", (chosen, error) => {
  const { fields, submit } = open(file({ types: ["image/*", ".csv"], maxBytes: 1000 }), chosen)
  submit()
  expect(errorOf(fields)).toBe(error)
})

it("checks and sends an optional group only while it is present, and keeps its text", () => {
  const { fields, sent, submit } = open(Schema.OptionFromNullOr(Place), null)
  fields.present.set(true)
  fields.fields.note.set("Upstairs")
  submit()
  expect(errorOf(fields.fields.street)).toBe("Enter a name.")
  fields.set(null)
  submit()
  fields.present.set(true)
  expect([sent, fields.get()]).toEqual([[Option.none()], { street: "", note: "Upstairs" }])
})

it("starts a list that needs a row with one, and asks for one when it has none", () => {
  const Lists = Schema.Struct({
    rows: Schema.NonEmptyArray(Schema.Int),
    options: Schema.NonEmptyArray(Schema.Literal("a", "b")),
  })
  expect(blank(Lists)).toEqual({ rows: [""], options: [] })
  const { fields, submit } = open(Lists, blank(Lists))
  fields.rows.remove(0)
  submit()
  expect([errorOf(fields.rows), errorOf(fields.options)]).toEqual([
    "Add at least one.",
    "Choose at least one.",
  ])
})
