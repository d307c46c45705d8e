import { expect, it } from "@effect/vitest"
import { Schema } from "effect"
import { blank } from "../index.ts"
import { errorOf, membersOf, open } from "../testing/harness.ts"
import { Item, item, Name, Parcel } from "../testing/sample.ts"

it("starts unselected, and asks for a choice", () => {
  const { fields, submit, sent } = open(Item, { ...blank(Item), title: "a" })
  submit()
  expect([fields.packing.get(), errorOf(fields.packing.kind)]).toEqual([null, "Choose a packing."])
  expect(sent).toEqual([])
})

it("checks and sends only the active member, and restores the other's text", () => {
  const { fields, submit, sent } = open(Item, item("1"))
  const { kilos } = membersOf(fields.packing).Parcel
  fields.packing.kind.set("Parcel")
  kilos.set("heavy")
  submit()
  expect([errorOf(fields.packing.kind), errorOf(kilos)]).toEqual([null, "Enter a number."])

  fields.packing.kind.set("Letter")
  submit()
  expect(sent).toEqual([item("1")])

  fields.packing.kind.set("Parcel")
  expect(fields.packing.get()).toEqual({ _tag: "Parcel", kilos: "heavy", labels: [] })
})

it("decodes a member to its class", () => {
  const { fields, submit, sent } = open(Item, item("1"))
  fields.packing.set({ _tag: "Parcel", kilos: "2,5", labels: [" fragile "] })
  submit()
  expect(sent[0]?.packing).toStrictEqual(new Parcel({ kilos: 2.5, labels: ["fragile"] }))
})

it("doesn't count an inactive member's text as a change", () => {
  const { fields, result } = open(Item, item("1"))
  fields.packing.set({ _tag: "Parcel", kilos: "1", labels: [] })
  fields.packing.kind.set("Letter")
  expect(result.current.dirty.get()).toBe(false)
})

it("shows a rule about the union on the member's field that it names", () => {
  const Pet = Schema.Union(
    Schema.TaggedStruct("Cat", { name: Name, owner: Name }),
    Schema.TaggedStruct("Dog", { name: Name }),
  ).pipe(Schema.filter(({ name }) => name !== "Rex" || { path: ["name"], message: "Taken." }))
  const { fields, submit } = open(Pet, { _tag: "Cat", name: "Rex", owner: "Ada" })
  submit()
  const { name, owner } = membersOf(fields).Cat
  expect([fields.kind, name, owner].map(errorOf)).toEqual([null, "Taken.", null])
})
