import { RegistryProvider } from "@effect-atom/atom-react"
import { assert } from "@effect/vitest"
import { act, renderHook, waitFor } from "@testing-library/react"
import { Effect, Option, Schema } from "effect"
import { Order } from "./sample.ts"
import { members } from "../nodes/handles.ts"
import { type Form, type Initial, type List, type Union, useEditForm, useForm } from "../index.ts"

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

const recording = <A>(reply: Effect.Effect<void>) => {
  const sent: Array<A> = []
  const onSubmit = (value: A) =>
    Effect.zipRight(
      Effect.sync(() => sent.push(value)),
      reply,
    )
  return { sent, onSubmit }
}

/** A mounted form that records what it submits. */
export const open = <S extends Schema.Schema.AnyNoContext>(
  schema: S,
  initial: Initial<NoInfer<S>["Encoded"]>,
  reply: Effect.Effect<void> = Effect.void,
): Opened<S> => {
  const { sent, onSubmit } = recording<S["Type"]>(reply)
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
  const { sent, onSubmit } = recording<typeof Order.Type>(reply)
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

interface Props<S extends Schema.Schema.AnyNoContext> {
  readonly schema: S
  readonly saved: S["Type"]
  readonly version: number
  readonly draft?: string
}

interface Mounted<S extends Schema.Schema.AnyNoContext> extends Opened<S> {
  readonly rerender: (props: Partial<Props<S>>) => void
}

/** A mounted form for a saved record of any schema. */
export const editAny = <S extends Schema.Schema.AnyNoContext>(
  schema: S,
  saved: NoInfer<S>["Type"],
  options: Pick<Props<S>, "draft"> = {},
): Mounted<S> => {
  const { sent, onSubmit } = recording<S["Type"]>(Effect.void)
  const first: Props<S> = { schema, saved, version: 1, ...options }
  const { result, rerender, unmount } = renderHook(
    (props: Props<S>) => useEditForm(props.schema, { ...props, id: "1", onSubmit }),
    { ...strictly, initialProps: first },
  )
  return {
    result,
    unmount,
    sent,
    fields: result.current.fields,
    submit: () => act(() => result.current.submit()),
    rerender: (props) => rerender({ ...first, ...props }),
  }
}
