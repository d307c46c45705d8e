import { expect, it, vi } from "@effect/vitest"
import { Option, Schema } from "effect"
import { withRules } from "../index.ts"
import { errorOf, open } from "../testing/harness.ts"
import { Name } from "../testing/sample.ts"

const Pair = Schema.Struct({ low: Name, high: Name })
const Ordered = withRules(Pair, { low: ({ low, high }) => low <= high || "Put these in order." })
const reversed = { low: "b", high: "a" }

it("clears the error on A when B is fixed", () => {
  const { fields, submit } = open(Ordered, reversed)
  submit()
  expect([fields.low, fields.high].map(errorOf)).toEqual(["Put these in order.", null])
  fields.high.set("c")
  expect(errorOf(fields.low)).toBeNull()
})

it("shows a rule that names no field on the group's last", () => {
  const Filtered = Pair.pipe(Schema.filter(({ low, high }) => low <= high || "Put these in order."))
  const { fields, submit } = open(Filtered, reversed)
  submit()
  expect([fields.low, fields.high].map(errorOf)).toEqual([null, "Put these in order."])
})

it("applies a class's rule", () => {
  class Span extends Schema.Class<Span>("Span")(Ordered) {}
  const { fields, submit, sent } = open(Span, reversed)
  submit()
  expect(errorOf(fields.low)).toBe("Put these in order.")
  fields.high.set("c")
  submit()
  expect(sent).toStrictEqual([new Span({ low: "b", high: "c" })])
})

it("shows what a group's transformation refuses on the field that it names", () => {
  const Short = Schema.String.pipe(Schema.maxLength(1, { message: () => "One letter." }))
  const Letters = Schema.compose(Pair, Schema.Struct({ low: Short, high: Short }))
  const { fields, submit } = open(Letters, { low: "aa", high: "b" })
  submit()
  expect([fields.low, fields.high].map(errorOf)).toEqual(["One letter.", null])
})

it("refuses with the schema's message when no field can show it", () => {
  const Nothing = Schema.Struct({}).pipe(Schema.filter(() => "Not today."))
  const { result, submit } = open(Nothing, {})
  submit()
  expect(Option.getOrNull(result.current.refusal)?.message).toBe("Not today.")
})

it("decodes no other field on a keystroke, even inside a class", () => {
  const decoded = vi.fn(() => true)
  class Whole extends Schema.Class<Whole>("Whole")({
    pair: Ordered,
    other: Schema.String.pipe(Schema.filter(decoded)),
  }) {}
  const { fields, result, submit } = open(Whole, { pair: reversed, other: "" })
  const states = [fields.pair.low.state, fields.other.state, result.current.dirty]
  submit()
  states.forEach(({ get }) => get())
  decoded.mockClear()
  fields.pair.high.set("c")
  states.forEach(({ get }) => get())
  expect(decoded).not.toHaveBeenCalled()
})
