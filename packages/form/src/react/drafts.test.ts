import { afterEach, expect, it } from "@effect/vitest"
import { act, renderHook } from "@testing-library/react"
import { Effect, Option, Schema } from "effect"
import { useForm } from "../index.ts"
import { editAny, strictly } from "../testing/harness.ts"
import { Name } from "../testing/sample.ts"

afterEach(() => sessionStorage.clear())

const Site = Schema.Struct({ flat: Name, town: Name }).annotations({ mergesAsOne: true })
const Days = Schema.Array(Schema.Literal(1, 2, 3))
const Visit = Schema.Struct({ name: Name, note: Name, site: Site, days: Days })
const saved = { name: "a", note: "a", site: { flat: "1", town: "Here" }, days: [1] } as const
const theirs = { name: "c", note: "c", site: { flat: "1", town: "There" }, days: [3] } as const
const draft = { draft: "visit" }

const leaveInConflict = () => {
  const { fields, rerender, unmount } = editAny(Visit, saved, draft)
  fields.name.set("b")
  fields.note.set("b")
  fields.site.flat.set("3")
  fields.days.toggle("1")
  fields.days.toggle("2")
  rerender({ version: 2, saved: theirs })
  fields.note.keepMine()
  unmount()
}

it("asks again after each reload about the conflicts that were open, and no others", () => {
  leaveInConflict()
  editAny(Visit, theirs, draft).unmount()
  const { fields, sent, submit } = editAny(Visit, theirs, draft)
  submit()
  expect(sent).toEqual([])
  expect([fields.name, fields.note, fields.days].map(({ state }) => state.get().conflict)).toEqual([
    Option.some("c"),
    Option.none(),
    Option.some([3]),
  ])

  fields.name.keepMine()
  fields.site.flat.takeTheirs()
  fields.days.keepMine()
  submit()
  expect(sent).toEqual([{ name: "b", note: "b", site: theirs.site, days: [2] }])
})

it("asks about every edit when the form's fields have changed under an open conflict", () => {
  leaveInConflict()
  const { fields } = editAny(Visit.pick("name", "note"), theirs, draft)
  expect(fields.note.state.get().conflict).toEqual(Option.some("c"))
})

it("puts a change to one row on no other, when the draft has them in another order", () => {
  const Lines = Schema.Array(Schema.Struct({ item: Name, price: Name }))
  const [nails, glue] = [
    { item: "Nails", price: "5" },
    { item: "Glue", price: "5" },
  ]
  editAny(Lines, [nails, glue], draft).fields.move(0, 1)
  const theirLines = [{ ...nails, price: "6" }, glue]
  const { fields } = editAny(Lines, theirLines, draft)
  expect([fields.get(), fields.state.get().conflict]).toEqual([
    [glue, nails],
    Option.some(theirLines),
  ])
})

it("opens a draft as release 2 stored it", () => {
  const stored = { saved, value: { ...saved, name: "b" } }
  sessionStorage.setItem("form-draft:visit:1", JSON.stringify(stored))
  const { sent, submit } = editAny(Visit, saved, draft)
  submit()
  expect(sent).toEqual([stored.value])
})

const Note = Schema.Struct({ text: Schema.String })

const openNew = (reply: Effect.Effect<void>) => {
  const ids: Array<string> = []
  const { result, unmount } = renderHook(
    () =>
      useForm(Note, {
        draft: "note",
        initial: { text: "" },
        onSubmit: (_, { newId }) =>
          Effect.andThen(
            Effect.sync(() => ids.push(newId)),
            reply,
          ),
      }),
    strictly,
  )
  const submitAndLeave = () => {
    act(() => result.current.submit())
    unmount()
    return ids[0]
  }
  return { result, submitAndLeave }
}

it("keeps a new record's ID through reloads until a save succeeds, even with nothing typed", () => {
  const lost = openNew(Effect.die("lost")).submitAndLeave()
  expect(lost).toSatisfy(Schema.is(Schema.UUID))
  expect(openNew(Effect.void).submitAndLeave()).toBe(lost)
  expect(openNew(Effect.void).submitAndLeave()).not.toBe(lost)
})

it("gives a discarded draft's successor an ID of its own", () => {
  const lost = openNew(Effect.die("lost")).submitAndLeave()
  const { result } = openNew(Effect.void)
  act(() => result.current.reset())
  expect([result.current.newId === lost, sessionStorage.length]).toEqual([false, 0])
})

it("takes the ID that release 2 kept among a draft's fields", () => {
  const value = { id: "0b2f6a52-6f0e-4c1b-9d55-0c3a6d1c7e11", text: "typed" }
  sessionStorage.setItem("form-draft:note:new", JSON.stringify({ saved: {}, value }))
  const { newId, fields } = openNew(Effect.void).result.current
  expect({ id: newId, text: fields.text.get() }).toEqual(value)
})
