import { expect, it } from "@effect/vitest"
import { act, renderHook } from "@testing-library/react"
import { Cause, Effect, Option } from "effect"
import { useCheck } from "../index.ts"
import { edit, errorOf, eventually, strictly } from "../testing/harness.ts"
import { order } from "../testing/sample.ts"

const checking = (answer: (name: string) => Effect.Effect<Option.Option<string>, unknown>) => {
  const form = edit(order)
  const asked: Array<string> = []
  const check = (name: string) =>
    Effect.zipRight(
      Effect.sync(() => asked.push(name)),
      answer(name),
    )
  const checker = renderHook(
    () => useCheck(form.fields.name, { check, debounce: "10 millis" }),
    strictly,
  )
  const askedAbout = (...names: ReadonlyArray<string>) =>
    eventually(() => expect(asked).toEqual(names))
  return { ...form, name: form.fields.name, askedAbout, stopChecking: checker.unmount }
}

const taken = (name: string) => Effect.succeedSome(`${name} is taken.`)

it.live("asks once about a burst of typing, and holds back the submit", () =>
  Effect.gen(function* () {
    const { name, askedAbout, submit, sent } = checking(taken)
    Array.of("b", "bo", "bob ").forEach(name.set)
    yield* askedAbout("bob")
    name.blur()
    submit()
    yield* askedAbout("bob", "bob")
    expect([errorOf(name), sent]).toEqual(["bob is taken.", []])
    name.set("bobby")
    expect(errorOf(name)).toBeNull()
  }),
)

it.live("doesn't ask about the saved value or an invalid one", () =>
  Effect.gen(function* () {
    const { name, askedAbout } = checking(taken)
    yield* Effect.sleep("30 millis")
    name.set("")
    yield* Effect.sleep("30 millis")
    name.set("b")
    yield* askedAbout("b")
  }),
)

it.live("drops a slow answer that ends after a newer one", () =>
  Effect.gen(function* () {
    const [reply, interrupted] = [yield* Effect.makeLatch(), yield* Effect.makeLatch()]
    const slow = Effect.uninterruptible(reply.await).pipe(
      Effect.zipRight(taken("old")),
      Effect.onInterrupt(() => interrupted.open),
    )
    const answers: Record<string, Effect.Effect<Option.Option<string>>> = { old: slow }
    const { name, askedAbout } = checking((asked) => answers[asked] ?? Effect.succeedNone)
    name.set("old")
    yield* askedAbout("old")
    name.set("new")
    yield* askedAbout("old", "new")
    yield* Effect.zipRight(reply.open, interrupted.await)
    expect(errorOf(name)).toBeNull()
  }),
)

it.live("has no objection when the check itself fails", () =>
  Effect.gen(function* () {
    const { name, askedAbout, submit, sent } = checking(() => new Cause.TimeoutException())
    name.set("b")
    yield* askedAbout("b")
    submit()
    expect(sent).toHaveLength(1)
  }),
)

it.live("withdraws its objection when it unmounts, or the value becomes the saved one", () =>
  Effect.gen(function* () {
    const [gone, saved] = [checking(taken), checking(taken)]
    gone.name.set("b")
    saved.name.set("b")
    yield* Effect.all([gone.askedAbout("b"), saved.askedAbout("b")])
    gone.stopChecking()
    act(() => saved.receive(2, { ...order, name: "b" }))
    expect([gone.name, saved.name].map(errorOf)).toEqual([null, null])
  }),
)

it.live("checks again on submit, and lets it through once the cause is gone", () =>
  Effect.gen(function* () {
    const answers = [taken("b"), Effect.succeedNone]
    const { name, askedAbout, submit, sent } = checking(() => answers.shift() ?? Effect.never)
    name.set("b")
    yield* askedAbout("b")
    submit()
    yield* eventually(() => expect(sent).toMatchObject([{ name: "b" }]))
    expect(errorOf(name)).toBeNull()
  }),
)

it.live("doesn't wait for that second check once the value has changed", () =>
  Effect.gen(function* () {
    const answers = [taken("b")]
    const { name, askedAbout, submit, sent } = checking(() => answers.shift() ?? Effect.never)
    name.set("b")
    yield* askedAbout("b")
    submit()
    yield* askedAbout("b", "b")
    name.set("c")
    yield* eventually(() => expect(sent).toMatchObject([{ name: "c" }]))
  }),
)
