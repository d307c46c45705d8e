import { RegistryProvider } from "@effect-atom/atom-react"
import { assert } from "@effect/vitest"
import { act, renderHook, waitFor } from "@testing-library/react"
import { Effect, Option, Schema } from "effect"
import { Order } from "./sample.ts"
import { members } from "../handles.ts"
import { type Form, type List, type Union, useEditForm, useForm } from "../index.ts"

export const strictly = { wrapper: RegistryProvider, reactStrictMode: true }

export const eventually = (assertion: () => void): Effect.Effect<void> =>
  Effect.promise(() => waitFor(assertion, { interval: 5, timeout: 30_000 }))

export const rowAt = <I, F>(list: List<I, F>, index: number): F => {
  const row = list.rows()[index]
  assert.isDefined(row)
  return row
}

export const membersOf = <I, Kind, Members>(union: Union<I, Kind, Members>): Members =>
  union[members]

export const errorOf = (handle: {
  readonly state: { readonly get: () => { readonly error: Option.Option<string> } }
}): string | null => Option.getOrNull(handle.state.get().error)

interface Opened<S extends Schema.Schema.AnyNoContext> {
  readonly result: { readonly current: Form<S, void, never> }
  readonly unmount: () => void
  readonly fields: Form<S, void, never>["fields"]
  readonly sent: ReadonlyArray<S["Type"]>
  readonly submit: () => void
}

/** A mounted form that records what it submits. */
export const open = <S extends Schema.Schema.AnyNoContext>(
  schema: S,
  initial: NoInfer<S>["Encoded"],
  reply: Effect.Effect<void> = Effect.void,
): Opened<S> => {
  const sent: Array<S["Type"]> = []
  const onSubmit = (value: S["Type"]) =>
    Effect.zipRight(
      Effect.sync(() => sent.push(value)),
      reply,
    )
  const view = renderHook(() => useForm(schema, { initial, onSubmit }), strictly)
  const submit = () => act(() => view.result.current.submit())
  return { ...view, fields: view.result.current.fields, sent, submit }
}

interface Edited extends Opened<typeof Order> {
  /** Renders again with this record, as a refetch would. */
  readonly receive: (version: number, record: typeof Order.Encoded, id?: string) => void
}

export const edit = (
  record: typeof Order.Encoded,
  reply: Effect.Effect<void> = Effect.void,
): Edited => {
  const sent: Array<typeof Order.Type> = []
  const onSubmit = (value: typeof Order.Type) =>
    Effect.zipRight(
      Effect.sync(() => sent.push(value)),
      reply,
    )
  const props = (version: number, encoded: typeof Order.Encoded, id = "first") => ({
    id,
    version,
    saved: Schema.decodeSync(Order)(encoded),
  })
  const { result, rerender, unmount } = renderHook(
    (current) => useEditForm(Order, { ...current, onSubmit }),
    { ...strictly, initialProps: props(1, record) },
  )
  return {
    result,
    unmount,
    sent,
    fields: result.current.fields,
    submit: () => act(() => result.current.submit()),
    receive: (...next) => rerender(props(...next)),
  }
}
