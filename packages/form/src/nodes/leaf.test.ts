import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { copy } from "../index.ts"
import { errorOf, open, rowAt } from "../testing/harness.ts"
import { item, Order, order } from "../testing/sample.ts"

it("shows an error after blur, and clears it on change", () => {
  const { name } = open(Order, order).fields
  name.set(" ")
  expect(name.state.get()).toMatchObject({ error: Option.none(), decoded: Option.none() })
  name.blur()
  expect(name.state.get()).toMatchObject({ error: Option.some("Enter a name."), touched: true })
  name.set(" ")
  expect(errorOf(name)).toBe("Enter a name.")
  name.set(" b")
  expect(name.state.get()).toMatchObject({ error: Option.none(), decoded: Option.some("b") })
})

it("is clean after a change from a to b and back", () => {
  const { fields, result } = open(Order, order)
  fields.name.set("b")
  expect(result.current.dirty.get()).toBe(true)
  fields.name.set("a")
  expect(result.current.dirty.get()).toBe(false)
})

it("is dirty when a is typed after b was saved", () => {
  const { fields, result, submit } = open(Order, order)
  fields.name.set("b")
  submit()
  expect(result.current.dirty.get()).toBe(false)
  fields.name.set("a")
  expect(result.current.dirty.get()).toBe(true)
})

it("submits a cleared optional field as absent", () => {
  const { fields, sent, submit } = open(Order, order)
  fields.to.note.set(" ")
  submit()
  expect(sent[0]?.to.note).toEqual(Option.none())
})

it("keeps two forms of one schema apart", () => {
  const [first, second] = [open(Order, order), open(Order, order)]
  first.fields.name.set("")
  first.submit()
  expect(second.fields.name.state.get()).toMatchObject({ value: "a", touched: false })
  expect(second.result.current.refusal).toEqual(Option.none())
})

it("resets values, rows, members, errors and touched state", () => {
  const { fields, result, submit } = open(Order, { ...order, items: [item("1"), item("2")] })
  rowAt(fields.items, 0).title.set("")
  rowAt(fields.items, 1).packing.kind.set("Parcel")
  fields.name.set("")
  submit()
  fields.items.remove(0)
  result.current.reset()
  expect(fields.items.get()).toEqual([item("1"), item("2")])
  expect(fields.name.state.get()).toMatchObject({
    value: "a",
    touched: false,
    error: Option.none(),
  })
  expect(result.current.dirty.get()).toBe(false)
})

it("resets to a given value, which then counts as saved", () => {
  const { fields, result } = open(Order, order)
  result.current.reset({ ...order, name: "z", items: [item("1")] })
  expect([fields.name.get(), fields.items.get()]).toEqual(["z", [item("1")]])
  expect(result.current.dirty.get()).toBe(false)
})

it("copies a group by value", () => {
  const { fields } = open(Order, order)
  copy({ from: fields.to, to: fields.from })
  fields.to.street.set("Elsewhere")
  expect([fields.from.street.get(), fields.from.note.get()]).toEqual(["High Street", "Ring twice"])
})

it("copies lists and unions into another form", () => {
  const items = [item("1"), { ...item("2"), packing: null }]
  const [source, target] = [open(Order, { ...order, items }), open(Order, order)]
  copy({ from: source.fields, to: target.fields })
  expect(target.fields.items.get()).toEqual(items)
  copy({ from: rowAt(source.fields.items, 0), to: rowAt(target.fields.items, 1) })
  expect(target.fields.items.get()).toEqual([item("1"), item("1")])
})

it("shows a new error after an earlier one was cleared", () => {
  const { name } = open(Order, order).fields
  const seen = ["", "b", "", "c"].map((text) => {
    name.set(text)
    const typing = errorOf(name)
    name.blur()
    return [typing, errorOf(name)]
  })
  expect(seen.flat()).toEqual([
    null,
    "Enter a name.",
    null,
    null,
    null,
    "Enter a name.",
    null,
    null,
  ])
})
