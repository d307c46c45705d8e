import { type Atom, RegistryContext, Result } from "@effect-atom/atom-react"
import { Effect, Option, type Schema } from "effect"
import { constVoid } from "effect/Function"
import { useContext, useEffect, useEffectEvent, useLayoutEffect } from "react"
import type { SubmitRefusedError } from "../errors.ts"
import type { Fields } from "../nodes/fields.ts"
import type { Handles } from "../nodes/handles.ts"
import type { Initial } from "../schema/held.ts"
import type { Supported, CompileError } from "../schema/supported.ts"
import { encodeSaved } from "../schema/encode-saved.ts"
import type { Services } from "./run.ts"
import { storeDraft } from "./drafts.ts"
import type { Store } from "../nodes/store.ts"
import { useStore } from "./hooks.ts"
import type { Outcome } from "./submission.ts"
import { asFields } from "../unsafe.ts"
import { type Source, useModel } from "./use-model.ts"

type FormSchema = Schema.Schema.AnyNoContext

export interface Form<S extends FormSchema, A, E> extends Outcome<A, E> {
  /** Changes when the form starts over for another record. A form for something new has "new". */
  readonly id: string
  /**
   * A UUID for the record that it creates. It outlasts a reload once it has been sent, so that a
   * repeat makes no twin. `reset` gives another.
   */
  readonly newId: string
  readonly fields: Fields<S>
  readonly dirty: Store<boolean>
  /** Whether it opened with the edits of a stored draft. */
  readonly restored: boolean
  readonly submit: () => void
  /** Shows the errors of one part, such as a wizard's step, and answers whether it has none. */
  readonly validate: (part: Handles) => boolean
  readonly reset: (to?: Initial<S["Encoded"]>) => void
}

interface Submitting<S extends FormSchema> {
  readonly fields: Fields<S>
  readonly newId: string
  /** Merges a newer record into the form and gives the merged value, unless fields conflict. */
  readonly rebase: (record: S["Type"]) => Effect.Effect<S["Type"], SubmitRefusedError>
}

/** Refuses a handler that succeeds with a `reject`, which then never runs. */
export type NoUnrunReject<A> = CompileError<
  0 extends 1 & A
    ? never
    : A extends Effect.Effect<never, SubmitRefusedError>
      ? "This reject is never run. Use Effect.suspend, Effect.flatMap or yield*"
      : never
>

interface Options<S extends FormSchema, A, E, R> {
  readonly runtime?: Atom.AtomRuntime<R>
  /** A name for this form. With one, what is typed survives a reload. */
  readonly draft?: string | undefined
  readonly onSubmit: ((
    value: NoInfer<S>["Type"],
    form: Submitting<NoInfer<S>>,
  ) => Effect.Effect<A, E, Services<NoInfer<R>>>) &
    NoInfer<NoUnrunReject<A>>
  /** Runs once the form counts as saved, if it is still on the page. */
  readonly onSuccess?: (value: A) => void
}

const useAnyForm = <S extends FormSchema, A, E, R>(
  schema: S,
  id: string,
  initial: Source["initial"],
  { runtime, draft, onSubmit, onSuccess }: Options<S, A, E, R>,
) => {
  const draftKey = Option.map(Option.fromNullable(draft), (name) => `${name}:${id}`)
  const { model, submission, restored } = useModel<S["Type"], A, E>(schema, {
    id,
    draftKey,
    initial,
  })

  const registry = useContext(RegistryContext)
  const { result, refusal } = useStore(submission.outcome)
  const succeed = useEffectEvent((value: A) => onSuccess?.(value))
  useEffect(() => {
    Option.match(Result.value(result), { onNone: constVoid, onSome: (value) => succeed(value) })
  }, [result])

  const fields = asFields<S>(model.handle)
  const rebase = (record: S["Type"]) =>
    Effect.suspend(() => {
      model.settle("rollBack")
      model.rebase(record)
      return model.send()
    })
  // The form may be gone by the time that it is saved, and then nothing else deletes its draft.
  const dropDraft = () =>
    Option.match(draftKey, { onNone: constVoid, onSome: (key) => storeDraft(key, Option.none()) })
  const submit = () =>
    submission.submit(registry, runtime, (value) =>
      Effect.tap(onSubmit(value, { fields, newId: model.newId.get(), rebase }), dropDraft),
    )

  const form: Form<S, A, E> = {
    id,
    newId: useStore(model.newId),
    fields,
    result,
    refusal,
    restored,
    submit,
    validate: submission.validate,
    dirty: model.dirty,
    reset: model.reset,
  }
  return { form, model }
}

/** `initial` is read once, when the component mounts. */
export const useForm = <S extends FormSchema, A, E, R = never>(
  schema: Supported<S>,
  options: Options<S, A, E, R> & { readonly initial: Initial<NoInfer<S>["Encoded"]> },
): Form<S, A, E> => useAnyForm<S, A, E, R>(schema, "new", () => options.initial, options).form

/** Starts over when `id` changes, and rebases on `saved` when `version` does. */
export const useEditForm = <S extends FormSchema, A, E, R = never>(
  schema: Supported<S>,
  options: Options<S, A, E, R> & {
    readonly id: string
    readonly version: number
    readonly saved: NoInfer<S>["Type"]
  },
): Form<S, A, E> => {
  const { id, version, saved } = options
  const { form, model } = useAnyForm<S, A, E, R>(
    schema,
    id,
    ({ ast }) => encodeSaved(ast, saved),
    options,
  )
  const follow = useEffectEvent(() => model.rebase(saved))
  useLayoutEffect(() => follow(), [model, version])
  return form
}
