import {
  blank,
  type Fields,
  type Form,
  type Initial,
  type NoUnrunReject,
  type Supported,
  useForm,
} from "@app/form"
import type { Registry } from "@effect-atom/atom-react"
import type { Effect, Schema } from "effect"
import { runtime } from "../api/api.ts"
import type { Call } from "../api/calls.ts"
import { retried } from "../api/retried.ts"

interface Options<S extends Schema.Schema.AnyNoContext, Id, A, E> {
  readonly Id: { readonly make: (uuid: string) => Id }
  /** A name for the form, under which what is typed survives a reload. */
  readonly draft: string
  /** The fields that don't start blank. */
  readonly initial?: Partial<Initial<S["Encoded"]>>
  readonly create: ((
    record: { readonly id: NoInfer<Id>; readonly details: S["Type"] },
    fields: Fields<S>,
  ) => Effect.Effect<A, E, Effect.Effect.Context<Call<A, E>> | Registry.AtomRegistry>) &
    NoInfer<NoUnrunReject<A>>
  readonly onSuccess: (saved: A) => void
}

/**
 * Creates one record, however often it is sent: the form makes the ID and keeps it in its draft,
 * and the server answers a repeat as it did the first. `reset` starts on another record.
 */
export const useCreateForm = <S extends Schema.Schema.AnyNoContext, Id, A, E>(
  schema: Supported<S>,
  { Id, draft, create, onSuccess, ...options }: Options<NoInfer<S>, Id, A, E>,
): Form<S, A, E> & { readonly recordId: Id } => {
  const initial = { ...blank<S["Type"], S["Encoded"], S>(schema), ...options.initial }
  const form: Form<S, A, E> = useForm(schema, {
    runtime,
    draft,
    initial,
    onSubmit: (details, { fields, newId }) =>
      retried(create({ id: Id.make(newId), details }, fields)),
    onSuccess,
  })
  return { ...form, recordId: Id.make(form.newId), reset: (to = initial) => form.reset(to) }
}
