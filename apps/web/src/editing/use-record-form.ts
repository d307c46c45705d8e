import {
  type Fields,
  type Form,
  type Holdable,
  type RunsItsRejects,
  type SubmitRefusedError,
  useEditForm,
} from "@app/form"
import { Effect, type Schema } from "effect"
import { useLayoutEffect, useRef } from "react"
import { runtime } from "../api/api.ts"
import type { Call } from "../api/calls.ts"
import { whenClean } from "./when-clean.ts"

interface Versioned<Id, Details> {
  readonly id: Id
  readonly version: number
  readonly details: Details
}

interface Conflict<Id, Details> {
  readonly current: Versioned<Id, Details>
}

interface Options<S extends Schema.Schema.AnyNoContext, Id, A, E> {
  readonly record: Versioned<Id, S["Type"]>
  readonly conflictError: new (...args: never) => Conflict<Id, S["Type"]>
  /** A name for the form. With one, what is typed survives a reload. */
  readonly draft?: string
  readonly save: ((update: Versioned<Id, S["Type"]>, fields: Fields<S>) => Call<A, E>) &
    NoInfer<RunsItsRejects<A>>
  /** Runs once nothing that was typed is left to save. */
  readonly onSuccess: (saved: A) => void
}

/**
 * Edits a record that others may be editing too. When a save turns out to be stale, their changes
 * are merged in and it is sent again. Where both changed one field, the form stops and asks.
 */
export const useRecordForm = <S extends Schema.Schema.AnyNoContext, Id extends string, A, E>(
  schema: Holdable<S>,
  { record, draft, conflictError, save, onSuccess }: Options<NoInfer<S>, Id, A, E>,
): Form<S, A, E | SubmitRefusedError> => {
  // A save must name the version that was merged last, whether a refetch or a conflict brought it.
  const merged = useRef(record.version)
  useLayoutEffect(() => {
    merged.current = record.version
  }, [record.version])

  const isConflict = (error: E): error is E & Conflict<Id, S["Type"]> =>
    error instanceof conflictError

  const form: Form<S, A, E | SubmitRefusedError> = useEditForm(schema, {
    runtime,
    draft,
    id: record.id,
    version: record.version,
    saved: record.details,
    onSuccess: (saved) => whenClean(form, () => onSuccess(saved)),
    onSubmit: (edited, { fields, rebase }) => {
      const send = (details: S["Type"]): Call<A, E | SubmitRefusedError> =>
        save({ id: record.id, version: merged.current, details }, fields).pipe(
          Effect.catchIf(isConflict, ({ current }) => {
            merged.current = current.version
            return Effect.flatMap(rebase(current.details), send)
          }),
        )
      return send(edited)
    },
  })
  return form
}
