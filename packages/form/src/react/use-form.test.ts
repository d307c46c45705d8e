import { Result } from "@effect-atom/atom-react"
import { expect, it } from "@effect/vitest"
import { act, renderHook } from "@testing-library/react"
import { Effect, Option, Schema } from "effect"
import { useForm } from "../index.ts"
import { edit, errorOf, eventually, strictly } from "../testing/harness.ts"
import { item, Order, order } from "../testing/sample.ts"

const moved = { ...order, to: { street: "New Road", note: "" } }

it("keeps edited text when the parent renders again", () => {
  const { fields, receive, result } = edit(order)
  fields.name.set("b")
  receive(1, order)
  expect(result.current.fields).toBe(fields)
  expect(fields.name.get()).toBe("b")
})

it("lets clean fields follow a newer record, and keeps edited ones", () => {
  const { fields, receive } = edit(order)
  fields.name.set("")
  receive(2, moved)
  expect(fields.name.state.get()).toMatchObject({ value: "", dirty: true, conflict: Option.none() })
  expect(fields.to.street.state.get()).toMatchObject({ value: "New Road", dirty: false })
})

it("leaves nothing of one record in the next", () => {
  const { fields, receive, result, submit } = edit({ ...order, items: [item("1")] })
  fields.name.set("")
  submit()
  receive(1, moved, "second")
  const next = result.current
  expect(next.fields.name.state.get()).toMatchObject({ value: "a", touched: false })
  expect([next.fields.items.get(), next.refusal, next.dirty.get()]).toEqual([
    [],
    Option.none(),
    false,
  ])
})

const inConflict = () => {
  const form = edit(order)
  form.fields.name.set("mine")
  form.receive(2, { ...order, name: "theirs" })
  return form
}

it("reports a field that changed on both sides, and sends nothing until one is chosen", () => {
  const { fields, receive, sent, submit } = inConflict()
  fields.name.set("still mine")
  receive(3, { ...moved, name: "theirs" })
  submit()
  expect(fields.name.state.get().conflict).toEqual(Option.some("theirs"))
  expect([errorOf(fields.name), sent]).toEqual(["Choose which value to keep.", []])
  fields.name.keepMine()
  submit()
  expect(sent).toMatchObject([{ name: "still mine" }])
})

it("ends a conflict when their value is taken, or typed", () => {
  const [taken, typed] = [inConflict().fields.name, inConflict().fields.name]
  taken.takeTheirs()
  typed.set("theirs")
  const agreed = { value: "theirs", dirty: false, conflict: Option.none() }
  expect([taken.state.get(), typed.state.get()]).toMatchObject([agreed, agreed])
})

it("sees no conflict when both sides made the same change", () => {
  const { fields, receive } = edit(order)
  fields.name.set(" b ")
  receive(2, { ...order, name: "b" })
  expect(fields.name.state.get()).toMatchObject({
    value: " b ",
    dirty: false,
    conflict: Option.none(),
  })
})

it.live.each(["Ada L", "a"])(
  "keeps %j, typed during a save that arrives before its reply",
  (typed) =>
    Effect.gen(function* () {
      const reply = yield* Effect.makeLatch()
      const { fields, receive, result, submit } = edit(order, reply.await)
      fields.name.set("Ada ")
      submit()
      fields.name.set(typed)
      receive(2, { ...order, name: "Ada" })
      yield* reply.open
      yield* eventually(() => expect(Result.isSuccess(result.current.result)).toBe(true))
      expect(fields.name.state.get()).toMatchObject({
        value: typed,
        dirty: true,
        conflict: Option.none(),
      })
    }),
)

const submitStale = (current: typeof Order.Encoded) => {
  const { result } = renderHook(
    () =>
      useForm(Order, {
        initial: order,
        onSubmit: (_, { rebase }) => rebase(Schema.decodeSync(Order)(current)),
      }),
    strictly,
  )
  result.current.fields.name.set("mine")
  act(() => result.current.submit())
  return result.current
}

it("merges a stale save with the current record", () => {
  const { result, dirty } = submitStale(moved)
  expect(result).toMatchObject({ value: { name: "mine", to: { street: "New Road" } } })
  expect(dirty.get()).toBe(false)
})

it("stops a stale save at a conflict", () => {
  const { result, fields } = submitStale({ ...order, name: "theirs" })
  expect(Result.isInitial(result)).toBe(true)
  expect(fields.name.state.get()).toMatchObject({ value: "mine", conflict: Option.some("theirs") })
})
