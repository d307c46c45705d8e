import {
  type Fields,
  type Form,
  type Holdable,
  type Initial,
  type RunsItsRejects,
  useForm,
} from "@app/form"
import { Option, type Schema } from "effect"
import { useState } from "react"
import { runtime } from "../api/api.ts"
import type { Call } from "../api/calls.ts"
import { whenClean } from "./when-clean.ts"

interface Options<S extends Schema.Schema.AnyNoContext, A, E, E2> {
  readonly initial: Initial<S["Encoded"]>
  /** A name for the form. With one, what is typed survives a reload. */
  readonly draft?: string
  readonly create: ((value: S["Type"], fields: Fields<S>) => Call<A, E>) &
    NoInfer<RunsItsRejects<A>>
  /** Saves again once the record exists, because the user typed on while it was created. */
  readonly amend: (value: S["Type"], saved: NoInfer<A>, fields: Fields<S>) => Call<NoInfer<A>, E2>
  /** Runs once nothing that was typed is left to save. */
  readonly onSuccess: (saved: A) => void
}

/** Creates a record, and loses nothing that is typed meanwhile. */
export const useCreateForm = <S extends Schema.Schema.AnyNoContext, A, E, E2>(
  schema: Holdable<S>,
  { initial, draft, create, amend, onSuccess }: Options<NoInfer<S>, A, E, E2>,
): Form<S, A, E | E2> & { readonly created: boolean } => {
  const [created, setCreated] = useState(Option.none<A>())
  const form: Form<S, A, E | E2> = useForm(schema, {
    runtime,
    initial,
    draft,
    onSubmit: (value, { fields }) =>
      Option.match(created, {
        onNone: (): Call<A, E | E2> => create(value, fields),
        onSome: (saved) => amend(value, saved, fields),
      }),
    onSuccess: (saved) => {
      setCreated(Option.some(saved))
      whenClean(form, () => onSuccess(saved))
    },
  })
  return { ...form, created: Option.isSome(created) }
}
