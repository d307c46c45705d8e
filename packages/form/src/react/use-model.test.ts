import { afterEach, expect, it, vi } from "@effect/vitest"
import { act, renderHook } from "@testing-library/react"
import { Effect, Option, Redacted, Schema } from "effect"
import { blank, clearDrafts, useField, useForm } from "../index.ts"
import { editAny, errorOf, strictly } from "../testing/harness.ts"
import { item, Name, Order, order } from "../testing/sample.ts"

const onSubmit = () => Effect.void
const stored = () =>
  Object.keys(sessionStorage)
    .map((key) => sessionStorage.getItem(key))
    .join()

afterEach(() => sessionStorage.clear())

it("takes a new rule in place, and keeps the typed text", () => {
  const upTo = (limit: number) => Schema.Struct({ name: Name.pipe(Schema.maxLength(limit)) })
  const { fields, rerender, result, sent, submit } = editAny(upTo(5), { name: "a" })
  fields.name.set("abc")
  rerender({ schema: upTo(2) })
  submit()
  expect([errorOf(fields.name), sent]).toEqual(["Use at most 2 characters.", []])
  rerender({ schema: upTo(3) })
  expect([errorOf(fields.name), fields.name.get()]).toEqual([null, "abc"])
  expect(result.current.fields).toBe(fields)
})

it("comes to rest with a schema that is made in each render", () => {
  const { result } = renderHook(() => {
    const schema = Schema.Struct({ words: Schema.split(" ") })
    return useField(useForm(schema, { initial: { words: "a b" }, onSubmit }).fields.words)
  }, strictly)
  expect(result.current.decoded).toEqual(Option.some(["a", "b"]))
})

const loose = (fields: Schema.Struct.Fields): Schema.Schema.AnyNoContext =>
  Schema.make(Schema.Struct(fields).ast)

it("shows a field that is added to the schema of an open form", () => {
  const sized = (more: Record<string, typeof Name>) => Schema.Struct({ ...more, name: Name })
  const { result, rerender } = renderHook(
    (more: Record<string, typeof Name>) => {
      const schema = Schema.Struct<Record<string, typeof Name>>(sized(more).fields)
      return useForm(schema, { initial: blank(schema), onSubmit })
    },
    { ...strictly, initialProps: {} },
  )
  result.current.fields.name?.set("typed")
  rerender({ added: Name })
  const { name, added } = result.current.fields
  expect([name?.get(), added?.get(), result.current.dirty.get()]).toEqual(["typed", "", true])
})

it("opens a record that today's rules refuse, and shows why", () => {
  const Short = Name.pipe(Schema.maxLength(2))
  class Box extends Schema.Class<Box>("Box")({ label: Short }) {}
  const today = loose({
    note: Schema.OptionFromNullOr(Short),
    size: Schema.Literal("S", "M"),
    level: Schema.Enums({ Low: 0 }),
    boxes: Schema.NonEmptyArray(Schema.suspend(() => Box)),
    added: Schema.Array(Name),
    fine: Short,
  })
  const saved = {
    note: Option.some("long"),
    size: "XL",
    level: 9,
    boxes: [Box.make({ label: "long" }, true)],
    fine: "ok",
  }
  const { result, submit } = editAny(today, saved)
  expect(result.current.dirty.get()).toBe(false)
  submit()
  expect(Option.getOrNull(result.current.refusal)?.message).toBe(
    "Use at most 2 characters. Choose one.",
  )

  const { fields } = editAny(Schema.Struct({ old: Short, fine: Short }), {
    old: "long",
    fine: "ok",
  })
  expect([fields.old.get(), errorOf(fields.old), errorOf(fields.fine)]).toEqual([
    "long",
    "Use at most 2 characters.",
    null,
  ])
})

const withDraft = (record: typeof Order.Encoded) =>
  editAny(Order, Schema.decodeSync(Order)(record), { draft: "order" })

it("restores a draft, and merges it with a record that has changed since", () => {
  const first = withDraft({ ...order, items: [item("1")] })
  first.fields.name.set("mine")
  first.fields.from.note.set(" half typ")
  first.unmount()

  const { fields, result } = withDraft({ ...order, name: "theirs", items: [item("1", "theirs")] })
  expect([first.result.current.restored, result.current.restored]).toEqual([false, true])
  expect(fields.from.note.get()).toBe(" half typ")
  expect(fields.name.state.get()).toMatchObject({ value: "mine", conflict: Option.some("theirs") })
  expect(fields.items.get()).toEqual([item("1", "theirs")])
})

it("restores added rows", () => {
  withDraft(order).fields.items.append(item("1"))
  expect(withDraft(order).fields.items.get()).toEqual([item("1")])
})

it("deletes a draft on save, reset and sign-out, and leaves other storage alone", () => {
  const { fields, result, submit } = withDraft(order)
  sessionStorage.setItem("other", "kept")
  const after = [submit, () => result.current.reset(), clearDrafts].map((end, turn) => {
    fields.name.set(`draft ${turn}`)
    expect(stored()).toContain(`draft ${turn}`)
    act(() => {
      end()
    })
    return stored()
  })
  expect(after).toEqual(["kept", "kept", "kept"])
})

it("stores no password and no file", () => {
  const Secrets = Schema.Struct({
    name: Name,
    password: Schema.NullOr(Schema.Redacted(Name)),
    pin: Name,
    scans: Schema.Array(Schema.instanceOf(File)),
  })
  const saved = { name: "a", password: Redacted.make("secret"), pin: "secret", scans: [] }
  const { fields } = editAny(Secrets, saved, { draft: "secrets" })
  fields.pin.conceal()
  fields.password.set("new secret")
  fields.scans.append(new File(["secret"], "secret.png"))
  fields.name.set("typed")
  expect(stored()).toBe('{"saved":{"name":"a","scans":[]},"value":{"name":"typed","scans":[null]}}')
})

it.each(["{", '{"saved":1,"value":{"name":[],"items":7,"from":"x"}}'])(
  "opens despite the draft %s",
  (junk) => {
    sessionStorage.setItem("form-draft:order:1", junk)
    expect(withDraft(order).fields.items.get()).toEqual([])
  },
)

it("works where storage is refused", () => {
  vi.stubGlobal("sessionStorage", undefined)
  const { fields, sent, submit } = withDraft(order)
  fields.name.set("b")
  submit()
  vi.unstubAllGlobals()
  expect(sent).toMatchObject([{ name: "b" }])
})
