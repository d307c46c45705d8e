import { expect, it } from "@effect/vitest"
import { Effect, Option, Schema } from "effect"
import { editAny, eventually, open, rowAt } from "../testing/harness.ts"
import { Name } from "../testing/sample.ts"

const idOf = (digit: number) => `00000000-0000-4000-8000-00000000000${String(digit)}`
const ids = (...digits: Array<number>) => digits.map(idOf)
const Tags = Schema.Array(Schema.UUID)

it("merges IDs as a set, with what each side added and removed", () => {
  const { fields, rerender, sent, submit } = editAny(Tags, ids(1, 2, 3))
  fields.toggle(idOf(1))
  fields.toggle(idOf(4))
  rerender({ version: 2, saved: ids(5, 3, 1) })
  submit()
  expect(sent).toEqual([ids(3, 4, 5)])
})

it("is clean once both sides have made the same change to a set", () => {
  const { fields, rerender, result } = editAny(Tags, ids(1))
  fields.toggle(idOf(2))
  rerender({ version: 2, saved: ids(2, 1) })
  expect(result.current.dirty.get()).toBe(false)
})

const Lines = Schema.Array(Schema.Struct({ item: Name, price: Name }))
const [nails, glue] = [
  { item: "Nails", price: "5" },
  { item: "Glue", price: "5" },
]

it("adds a blank row", () => {
  const { fields } = editAny(Lines, [nails])
  fields.appendBlank()
  expect(fields.get()).toEqual([nails, { item: "", price: "" }])
})

it("asks about the rows when they were reordered under an edit", () => {
  const { fields, rerender } = editAny(Lines, [nails, glue])
  rowAt(fields, 0).price.set("6")
  rerender({ version: 2, saved: [glue, nails] })
  expect(fields.get()).toEqual([{ ...nails, price: "6" }, glue])
  expect(fields.state.get().conflict).toEqual(Option.some([glue, nails]))
})

it("takes its own new order for no one else's change", () => {
  const { fields, rerender, result } = editAny(Lines, [nails, glue])
  fields.move(0, 1)
  rerender({ version: 2, saved: [glue, nails] })
  expect([fields.state.get().conflict, result.current.dirty.get()]).toEqual([Option.none(), false])
})

it("takes a row that it added, and whose reply was lost, for no one else's change", () => {
  const Prices = Schema.Array(Schema.Struct({ price: Schema.Number }))
  const { fields, rerender, result } = editAny(Prices, [])
  fields.append({ price: "2,50" })
  rerender({ version: 2, saved: [{ price: 2.5 }] })
  expect([fields.state.get().conflict, result.current.dirty.get()]).toEqual([Option.none(), false])
})

it("asks about the rows when both sides reordered them", () => {
  const wax = { item: "Wax", price: "5" }
  const { fields, rerender } = editAny(Lines, [nails, glue, wax])
  fields.move(0, 2)
  rerender({ version: 2, saved: [glue, nails, wax] })
  expect(fields.state.get().conflict).toEqual(Option.some([glue, nails, wax]))
})

it.live("a submit waits for an input that is still at work on its value", () =>
  Effect.gen(function* () {
    const { fields, sent, submit } = open(Name, "")
    const uploaded = yield* Effect.makeLatch()
    fields.delaySubmit(uploaded.await)
    submit()
    fields.set("photo")
    yield* uploaded.open
    yield* eventually(() => expect(sent).toEqual(["photo"]))
  }),
)
