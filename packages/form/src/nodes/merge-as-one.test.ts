import { expect, it } from "@effect/vitest"
import { Option, Schema } from "effect"
import { editAny } from "../testing/harness.ts"
import { Name } from "../testing/sample.ts"

const Site = Schema.Struct({ flat: Name, town: Name }).annotations({ mergesAsOne: true })
const Visit = Schema.Struct({ name: Name, site: Site })
const saved = { name: "a", site: { flat: "1", town: "Here" } }
const moved = { ...saved, site: { flat: "1", town: "There" } }

const inConflict = () => {
  const form = editAny(Visit, saved)
  form.fields.site.flat.set("3")
  form.rerender({ version: 2, saved: moved })
  form.submit()
  return form
}

it("asks once about the whole group when each side changed a part", () => {
  const { fields, sent } = inConflict()
  expect(fields.site.flat.state.get().whole).toEqual(
    Option.some({ mine: ["3", "Here"], theirs: ["1", "There"] }),
  )
  expect([fields.site.town.state.get().conflict, sent]).toEqual([Option.none(), []])
})

it("keeps all of mine, or takes all of theirs", () => {
  const [mine, theirs] = [inConflict(), inConflict()]
  mine.fields.site.flat.keepMine()
  theirs.fields.site.flat.takeTheirs()
  mine.submit()
  theirs.submit()
  expect([...mine.sent, ...theirs.sent]).toEqual([
    { ...saved, site: { flat: "3", town: "Here" } },
    moved,
  ])
})

it("follows their change when mine is elsewhere", () => {
  const { fields, rerender, sent, submit } = editAny(Visit, saved)
  fields.name.set("b")
  rerender({ version: 2, saved: moved })
  submit()
  expect(sent).toEqual([{ ...moved, name: "b" }])
})

const Days = Schema.Array(Schema.Literal(1, 2, 3))

it("is clean when an option is unticked and ticked again", () => {
  const { fields, result } = editAny(Days, [2, 1])
  fields.toggle("2")
  fields.toggle("3")
  expect(fields.values.get()).toEqual([1, 3])
  fields.toggle("2")
  fields.toggle("3")
  expect([fields.get(), result.current.dirty.get()]).toEqual([[2, 1], false])
})

it("merges ticked options as one value, in any order", () => {
  const { fields, rerender } = editAny(Days, [1, 2])
  fields.toggle("3")
  rerender({ version: 2, saved: [2, 1] })
  expect(fields.state.get().conflict).toEqual(Option.none())
  rerender({ version: 3, saved: [1, 3] })
  expect([fields.get(), fields.state.get().conflict]).toEqual([[1, 2, 3], Option.some([1, 3])])
})
