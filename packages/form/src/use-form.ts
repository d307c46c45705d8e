import { type Atom, RegistryContext, Result } from "@effect-atom/atom-react"
import { Effect, Option, Schema } from "effect"
import { useContext, useEffect, useEffectEvent, useLayoutEffect, useState } from "react"
import type { SubmitRefusedError } from "./errors.ts"
import type { Fields } from "./fields.ts"
import { makeModel } from "./model.ts"
import type { Services } from "./run.ts"
import { type Store, useStore } from "./store.ts"
import { makeSubmission, type Outcome } from "./submission.ts"
import { asFields } from "./unsafe.ts"

type FormSchema = Schema.Schema.AnyNoContext

export interface Form<S extends FormSchema, A, E> extends Outcome<A, E> {
  /** Changes when the form starts over for another record. */
  readonly id: string
  readonly fields: Fields<S>
  readonly dirty: Store<boolean>
  readonly submit: () => void
  readonly reset: (to?: S["Encoded"]) => void
}

interface Submitting<S extends FormSchema> {
  readonly fields: Fields<S>
  /** Merges a newer record into the form and gives the merged value, unless fields conflict. */
  readonly rebase: (record: S["Type"]) => Effect.Effect<S["Type"], SubmitRefusedError>
}

interface Options<S extends FormSchema, A, E, R> {
  readonly runtime?: Atom.AtomRuntime<R>
  readonly onSubmit: (
    value: NoInfer<S>["Type"],
    form: Submitting<NoInfer<S>>,
  ) => Effect.Effect<A, E, Services<NoInfer<R>>>
  /** Runs once the form counts as saved, if it is still on the page. */
  readonly onSuccess?: (value: A) => void
}

const useModel = <S extends FormSchema, A, E, R>(
  schema: S,
  id: string,
  initial: () => S["Encoded"],
  { runtime, onSubmit, onSuccess }: Options<S, A, E, R>,
) => {
  const open = () => {
    const model = makeModel<S["Type"], S["Encoded"]>(schema, initial())
    return { id, model, submission: makeSubmission<S["Type"], S["Encoded"], A, E>(model) }
  }
  const [held, hold] = useState(open)
  const { model, submission } = Option.liftPredicate(held, () => held.id === id).pipe(
    Option.getOrElse(() => {
      const next = open()
      hold(next)
      return next
    }),
  )

  const registry = useContext(RegistryContext)
  const { result, refusal } = useStore(submission.outcome)
  const succeed = useEffectEvent((value: A) => onSuccess?.(value))
  useEffect(() => {
    Option.map(Result.value(result), (value) => succeed(value))
  }, [result])

  const fields = asFields<S>(model.handle)
  const rebase = (record: S["Type"]) =>
    Effect.suspend(() => {
      model.settle("rollBack")
      model.rebase(record)
      return model.send()
    })
  const submit = () =>
    submission.submit(registry, runtime, (value) => onSubmit(value, { fields, rebase }))

  const form: Form<S, A, E> = {
    id,
    fields,
    result,
    refusal,
    submit,
    dirty: model.dirty,
    reset: model.reset,
  }
  return { form, model }
}

/** `initial` is read once, when the component mounts. */
export const useForm = <S extends FormSchema, A, E, R = never>(
  schema: S,
  options: Options<S, A, E, R> & { readonly initial: NoInfer<S>["Encoded"] },
): Form<S, A, E> => useModel(schema, "new", () => options.initial, options).form

/** Starts over when `id` changes, and rebases on `saved` when `version` does. */
export const useEditForm = <S extends FormSchema, A, E, R = never>(
  schema: S,
  options: Options<S, A, E, R> & {
    readonly id: string
    readonly version: number
    readonly saved: NoInfer<S>["Type"]
  },
): Form<S, A, E> => {
  const { id, version, saved } = options
  const encode = Schema.encodeSync<S["Type"], S["Encoded"]>(schema)
  const { form, model } = useModel(schema, id, () => encode(saved), options)
  const follow = useEffectEvent(() => model.rebase(saved))
  useLayoutEffect(() => follow(), [version])
  return form
}
