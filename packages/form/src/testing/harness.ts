import { RegistryProvider } from "@effect-atom/atom-react"
import { act, renderHook, type RenderHookResult } from "@testing-library/react"
import { Effect, Option, type Schema } from "effect"
import { type Form, useForm } from "../index.ts"

export const strictly = { wrapper: RegistryProvider, reactStrictMode: true }

/** Runs an effect, then lets the fibers that it woke, and React, catch up. */
export const settled = (effect: Effect.Effect<unknown> = Effect.void): Effect.Effect<void> =>
  Effect.zipRight(effect, Effect.sleep("5 millis")).pipe(Effect.tap(() => act(() => {})))

export const errorOf = (handle: {
  readonly state: { readonly get: () => { readonly error: Option.Option<string> } }
}): string | null => Option.getOrNull(handle.state.get().error)

interface Opened<S extends Schema.Schema.AnyNoContext> extends RenderHookResult<
  Form<S, void, never>,
  unknown
> {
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
