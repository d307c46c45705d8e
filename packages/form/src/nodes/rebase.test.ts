import { expect, it } from "@effect/vitest"
import { Option } from "effect"
import { edit, membersOf, rowAt } from "../testing/harness.ts"
import { type Item, item, order } from "../testing/sample.ts"

type Item = typeof Item.Encoded

const having = (...items: ReadonlyArray<Item>) => ({ ...order, items })
const parcel = (...labels: ReadonlyArray<string>): Item => ({
  ...item("1"),
  packing: { _tag: "Parcel", kilos: "2", labels },
})
const signed: Item = { ...item("1"), packing: { _tag: "Letter", speed: "Slow", signed: true } }

it("merges rows one by one, wherever they were moved", () => {
  const { fields, receive } = edit(having(item("1"), item("2")))
  rowAt(fields.items, 0).title.set("mine")
  fields.items.move(0, 1)
  receive(2, having(item("1"), item("2", "theirs")))
  expect(fields.items.get()).toEqual([item("2", "theirs"), item("1", "mine")])
  expect(fields.items.state.get().conflict).toEqual(Option.none())
})

it("lets a clean list follow new rows", () => {
  const { fields, receive, result } = edit(having(parcel("a")))
  receive(2, having(parcel("a", "b")))
  expect(fields.items.get()).toEqual([parcel("a", "b")])
  receive(3, having(item("2"), item("3")))
  expect([fields.items.get(), result.current.dirty.get()]).toEqual([[item("2"), item("3")], false])
})

it("never lays an edit on another row", () => {
  const { fields, receive, sent, submit } = edit(having(item("1"), item("2")))
  rowAt(fields.items, 0).title.set("mine")
  receive(2, having(item("2"), item("1")))
  submit()
  expect(fields.items.state.get().conflict).toEqual(Option.some([item("2"), item("1")]))
  fields.items.keepMine()
  submit()
  expect(sent).toMatchObject([{ items: [item("1", "mine"), item("2")] }])
})

it("reports their change to a row that was removed here", () => {
  const { fields, receive } = edit(having(item("1")))
  fields.items.remove(0)
  receive(2, having(signed))
  expect(fields.items.state.get().conflict).toEqual(Option.some([signed]))
  fields.items.takeTheirs()
  expect(fields.items.get()).toEqual([signed])
})

it("lets a clean union follow to another member", () => {
  const { fields, receive, result } = edit(having(item("1")))
  receive(2, having(parcel()))
  expect([fields.items.get(), result.current.dirty.get()]).toEqual([[parcel()], false])
})

it("reports their switch away from a member that was edited here", () => {
  const { fields, receive } = edit(having(item("1")))
  const { packing } = rowAt(fields.items, 0)
  membersOf(packing).Letter.signed.set(true)
  receive(2, having(parcel()))
  expect([packing.get(), packing.kind.state.get().conflict]).toEqual([
    signed.packing,
    Option.some("Parcel"),
  ])
  packing.kind.takeTheirs()
  expect(fields.items.get()).toEqual([parcel()])
})

it("reports their change to a member that was left here", () => {
  const { fields, receive } = edit(having(item("1")))
  const { kind } = rowAt(fields.items, 0).packing
  kind.set("Parcel")
  receive(2, having(item("1", "theirs")))
  expect(kind.state.get().conflict).toEqual(Option.none())
  receive(3, having(signed))
  expect(kind.state.get().conflict).toEqual(Option.some("Letter"))
})
