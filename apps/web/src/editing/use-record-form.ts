import {
  type Fields,
  type Form,
  type NoUnrunReject,
  type SubmitRefusedError,
  type Supported,
  useEditForm,
} from "@app/form"
import { Result } from "@effect-atom/atom-react"
import { Boolean, Effect, Option, type Schema } from "effect"
import { constVoid } from "effect/Function"
import { useLayoutEffect, useRef } from "react"
import { runtime } from "../api/api.ts"
import type { Call } from "../api/calls.ts"
import { retried } from "../api/retried.ts"
import { isConflict, isNotFound } from "./write-errors.ts"

interface Versioned<Id, Details> {
  readonly id: Id
  readonly version: number
  readonly details: Details
}

interface Options<S extends Schema.Schema.AnyNoContext, Id, A, E> {
  readonly record: Versioned<Id, S["Type"]>
  /** @deprecated Leave it out. A conflict is known by the `current` record that it carries. */
  readonly conflictError?: unknown
  /** A name for the form. The draft is kept by the record's ID, so one form to a record needs none. */
  readonly draft?: string
  readonly save: ((update: Versioned<Id, S["Type"]>, fields: Fields<S>) => Call<A, E>) &
    NoInfer<NoUnrunReject<A>>
  /** Runs once nothing that was typed is left to save. */
  readonly onSuccess: (saved: A) => void
}

/**
 * Edits a record that others may be editing too. When a save turns out to be stale, their changes
 * are merged in and it is sent again. Where both changed one field, the form stops and asks.
 * A repeat after a lost reply is stale too, and merges with itself.
 */
export const useRecordForm = <S extends Schema.Schema.AnyNoContext, Id extends string, A, E>(
  schema: Supported<S>,
  { record, draft = "record", save, onSuccess }: Options<NoInfer<S>, Id, A, E>,
): Form<S, A, E | SubmitRefusedError> => {
  // A save must name the version that was merged last, whether a refetch or a conflict brought it.
  const merged = useRef(record.version)
  useLayoutEffect(() => {
    merged.current = record.version
  }, [record.version])

  const isStale = (error: E): error is E & { readonly current: Versioned<Id, S["Type"]> } =>
    isConflict(error)

  const form: Form<S, A, E | SubmitRefusedError> = useEditForm(schema, {
    runtime,
    draft,
    id: record.id,
    version: record.version,
    saved: record.details,
    onSuccess: (saved) =>
      Boolean.match(form.dirty.get(), { onTrue: constVoid, onFalse: () => onSuccess(saved) }),
    onSubmit: (edited, { fields, rebase }) => {
      const send = (details: S["Type"]): Call<A, E | SubmitRefusedError> =>
        retried(save({ id: record.id, version: merged.current, details }, fields)).pipe(
          Effect.catchIf(isStale, ({ current }) => {
            merged.current = current.version
            return Effect.flatMap(rebase(current.details), send)
          }),
        )
      return send(edited)
    },
  })

  // The page's own read says at its top that the record is gone, so the form only points there.
  const gone = Option.exists(
    Result.error(form.result),
    (error) => isNotFound(error) && Object.values(error).includes(record.id),
  )
  useLayoutEffect(
    () => Boolean.match(gone, { onTrue: () => scrollTo(0, 0), onFalse: constVoid }),
    [gone],
  )
  return Boolean.match(gone, {
    onTrue: () => ({ ...form, result: Result.initial() }),
    onFalse: () => form,
  })
}
