import { Atom, Result } from "@effect-atom/atom-react"
import { expect, it, vi } from "@effect/vitest"
import { act, renderHook } from "@testing-library/react"
import { Cause, Context, Effect, Layer, Option } from "effect"
import { blank, reject, useForm } from "../index.ts"
import { errorOf, eventually, open, rowAt, strictly } from "../testing/harness.ts"
import { item, Order, order } from "../testing/sample.ts"

const slow = () => Effect.unsafeMakeLatch()

it("refuses with a plain sentence for each invalid field", () => {
  const { fields, result, sent, submit } = open(Order, {
    ...order,
    name: "",
    items: [{ ...item("1", ""), packing: null }],
  })
  submit()
  const { title, packing } = rowAt(fields.items, 0)
  expect([fields.name, title, packing.kind].map(errorOf)).toEqual([
    "Enter a name.",
    "Enter a name.",
    "Choose a packing.",
  ])
  expect(result.current.refusal).toEqual(
    Option.some({ attempt: 0, message: "Enter a name. Choose a packing." }),
  )
  expect([sent, result.current.result]).toEqual([[], Result.initial()])
})

it.live("sends one request while one is running, and keeps what is typed meanwhile", () =>
  Effect.gen(function* () {
    const reply = slow()
    const { fields, result, sent, submit } = open(Order, order, reply.await)
    fields.name.set("b")
    submit()
    fields.name.set("bc")
    submit()
    expect(result.current.result.waiting).toBe(true)

    yield* reply.open
    yield* eventually(() => expect(Result.isSuccess(result.current.result)).toBe(true))
    expect(sent).toMatchObject([{ name: "b" }])
    expect(fields.name.state.get()).toMatchObject({ value: "bc", dirty: true })
    fields.name.set("b")
    expect(result.current.dirty.get()).toBe(false)
  }),
)

it.each([Cause.fail("offline"), Cause.die("bug")])(
  "exposes a failure, and stays dirty: %s",
  (cause) => {
    const onSubmit = () => Effect.failCause(cause)
    const { result } = renderHook(() => useForm(Order, { initial: order, onSubmit }), strictly)
    result.current.fields.name.set("b")
    act(() => result.current.submit())
    expect(Result.cause(result.current.result)).toEqual(Option.some(cause))
    expect(result.current.dirty.get()).toBe(true)
  },
)

it("takes services from its runtime, and calls onSuccess once the form is clean", () => {
  class Prefix extends Context.Tag("Prefix")<Prefix, string>() {}
  const runtime = Atom.runtime(Layer.succeed(Prefix, "saved "))
  const seen = vi.fn()
  const { result, rerender } = renderHook(() => {
    const form = useForm(Order, {
      runtime,
      initial: order,
      onSubmit: ({ name }) => Effect.map(Prefix, (prefix) => prefix + name),
      onSuccess: (reply) => {
        seen(reply, form.dirty.get())
      },
    })
    return form
  }, strictly)
  result.current.fields.name.set("b")
  act(() => result.current.submit())
  rerender()
  expect(seen.mock.calls).toEqual([["saved b", false]])
})

it.live("finishes a save after the form is gone", () =>
  Effect.gen(function* () {
    const [reply, finished] = [slow(), vi.fn()]
    const { submit, unmount } = open(
      Order,
      order,
      Effect.map(reply.await, () => void finished()),
    )
    submit()
    unmount()
    yield* Effect.sleep("20 millis")
    yield* reply.open
    yield* eventually(() => expect(finished).toHaveBeenCalledOnce())
  }),
)

const rejectingRowTwo = (reply: Effect.Effect<void>) => {
  const { result } = renderHook(
    () =>
      useForm(Order, {
        initial: { ...order, items: [item("1"), item("2")] },
        onSubmit: (_, { fields }) =>
          Effect.andThen(reply, () => {
            const rows = fields.items.rows().filter(({ id }) => id.get() === "2")
            return reject(
              rows.map(({ title }) => title),
              "Taken.",
            )
          }),
      }),
    strictly,
  )
  const { items } = result.current.fields
  const submit = () => act(() => result.current.submit())
  const refused = eventually(() =>
    expect(Option.getOrNull(result.current.refusal)?.message).toBe("Taken."),
  )
  submit()
  return { items, title: rowAt(items, 1).title, submit, refused }
}

it("keeps a server error until the value changes", () => {
  const { title } = rejectingRowTwo(Effect.void)
  title.blur()
  expect(errorOf(title)).toBe("Taken.")
  title.set("other")
  expect(errorOf(title)).toBeNull()
})

it("asks the server again about a value that it refused", () => {
  const asked = vi.fn()
  rejectingRowTwo(Effect.sync(() => void asked())).submit()
  expect(asked).toHaveBeenCalledTimes(2)
})

it.live("puts a server error on its row after the rows have moved", () =>
  Effect.gen(function* () {
    const reply = slow()
    const { items, refused } = rejectingRowTwo(reply.await)
    items.move(1, 0)
    yield* Effect.zipRight(reply.open, refused)
    expect(items.rows().map(({ title }) => errorOf(title))).toEqual(["Taken.", null])
  }),
)

it.live("doesn't put a server error on text typed since", () =>
  Effect.gen(function* () {
    const reply = slow()
    const { title, refused } = rejectingRowTwo(reply.await)
    title.set("other")
    yield* Effect.zipRight(reply.open, refused)
    expect(errorOf(title)).toBeNull()
  }),
)

it("clears a server error when a field that it depends on changes", () => {
  const { result } = renderHook(
    () =>
      useForm(Order, {
        initial: order,
        onSubmit: (_, { fields }) => reject(fields.name, "Not there.", { dependsOn: [fields.to] }),
      }),
    strictly,
  )
  const { name, from, to } = result.current.fields
  act(() => result.current.submit())
  from.street.set("Elsewhere")
  expect(errorOf(name)).toBe("Not there.")
  to.street.set("Elsewhere")
  expect(errorOf(name)).toBeNull()
})

it("validates one step by itself, and sends nothing", () => {
  const { fields, result, sent } = open(Order, blank(Order))
  const passes = vi.fn()
  const next = () =>
    act(() => void passes(result.current.validate({ to: fields.to, name: fields.name })))
  next()
  expect([fields.to.street, fields.from.street].map(errorOf)).toEqual(["Enter a name.", null])
  expect(Option.isSome(result.current.refusal)).toBe(true)
  fields.to.street.set("High Street")
  fields.name.set("a")
  next()
  expect([passes.mock.calls, result.current.refusal, sent]).toEqual([
    [[false], [true]],
    Option.none(),
    [],
  ])
})
