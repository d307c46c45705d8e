import {
  type Fields,
  type Form,
  type Initial,
  type NoUnrunReject,
  type Supported,
  useForm,
} from "@app/form"
import { Effect, type Schema } from "effect"
import { runtime } from "../api/api.ts"
import type { Call } from "../api/calls.ts"
import { useResend } from "./use-resend.ts"
import { type Conflict, isConflict } from "./write-errors.ts"

interface Options<S extends Schema.Schema.AnyNoContext, A, E> {
  readonly initial: Initial<S["Encoded"]>
  /** Has to be safe to repeat, as a call that names a version is. */
  readonly send: ((value: S["Type"], fields: Fields<S>) => Call<A, E>) & NoInfer<NoUnrunReject<A>>
  /** Whether the record shows this action. Asked when a repeat finds that its version is stale. */
  readonly isDone: (current: NoInfer<Conflict<E>["current"]>, value: S["Type"]) => boolean
  readonly onSuccess: () => void
}

/** For a dialog that acts on a record, such as one that closes it on a chosen day. */
export const useActionForm = <S extends Schema.Schema.AnyNoContext, A, E>(
  schema: Supported<S>,
  { initial, send, isDone, onSuccess }: Options<NoInfer<S>, A, E>,
): Form<S, void, E> => {
  const resend = useResend()
  return useForm(schema, {
    runtime,
    initial,
    onSubmit: (value, { fields }) =>
      resend(
        send(value, fields),
        (error) => isConflict(error) && isDone(error.current, value),
      ).pipe(
        // In the effect, which outlives the dialog: the action's own result may take that off the page.
        Effect.map(onSuccess),
      ),
  })
}
