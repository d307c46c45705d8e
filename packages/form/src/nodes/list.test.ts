import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { errorOf, open, rowAt } from "../testing/harness.ts"
import { Item, item, Name, Order, order } from "../testing/sample.ts"

const threeInvalidRows = () => {
  const { items } = open(Order, { ...order, items: [item("1"), item("2"), item("3")] }).fields
  items.rows().forEach(({ title }, index) => title.set(" ".repeat(index + 1)))
  rowAt(items, 1).title.blur()
  rowAt(items, 2).title.blur()
  const summary = () =>
    items.state
      .get()
      .rows.map(({ key, fields: { title } }) => [
        key,
        title.get(),
        errorOf(title),
        title.state.get().touched,
      ])
  return { items, summary }
}

const first = [1, " ", null, false]
const second = [2, "  ", "Enter a name.", true]
const third = [3, "   ", "Enter a name.", true]

it("keeps text, errors and touched state with their rows when one is removed", () => {
  const { items, summary } = threeInvalidRows()
  items.remove(1)
  expect(summary()).toEqual([first, third])
})

it("keeps them when rows are moved and inserted", () => {
  const { items, summary } = threeInvalidRows()
  items.move(0, 1)
  items.insert(2, item("4", ""))
  expect(summary()).toEqual([second, first, [4, "", null, false], third])
})

it("loses no row to an index that is out of range", () => {
  const { items, summary } = threeInvalidRows()
  items.move(0, 3)
  items.move(-1, 0)
  items.remove(3)
  items.remove(NaN)
  expect(summary()).toEqual([second, third, first])
})

it("is clean again when an added row is removed", () => {
  const { fields, result } = open(Order, order)
  fields.items.append(item("1"))
  expect(result.current.dirty.get()).toBe(true)
  fields.items.remove(0)
  expect(result.current.dirty.get()).toBe(false)
})

it("shows a rule about the list on the list, beside its rows' own errors", () => {
  const Names = Schema.Array(Name).pipe(Schema.maxItems(1, { message: () => "One is enough." }))
  const { fields, submit, sent } = open(Names, ["a", ""])
  submit()
  expect([fields, ...fields.rows()].map(errorOf)).toEqual(["One is enough.", null, "Enter a name."])
  expect(sent).toEqual([])
  fields.remove(1)
  expect(fields.state.get().error).toEqual(Option.none())
})

it("shows a rule about a row on the row that is at that index now", () => {
  const Items = Schema.Array(Item).pipe(
    Schema.filter((items) =>
      items.map(
        ({ title }, index) =>
          title !== "last" ||
          index === items.length - 1 || { path: [index, "title"], message: "Put it last." },
      ),
    ),
  )
  const { fields, submit } = open(Items, [item("last"), item("2"), item("3")])
  const errors = () => fields.rows().map(({ title }) => errorOf(title))
  submit()
  expect(errors()).toEqual(["Put it last.", null, null])
  fields.move(0, 1)
  expect(errors()).toEqual([null, "Put it last.", null])
  fields.move(1, 2)
  expect(errors()).toEqual([null, null, null])
})
