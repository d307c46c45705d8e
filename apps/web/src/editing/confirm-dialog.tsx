import { Atom, useAtom, useAtomSet } from "@effect-atom/atom-react"
import { Boolean, Effect, Exit, Predicate } from "effect"
import { constVoid } from "effect/Function"
import type { ReactNode } from "react"
import type { CallError } from "../api/call-error.ts"
import { Button } from "../ui/button.tsx"
import { Dialog, DialogActions } from "../ui/dialog.tsx"
import { ActionFailure } from "./action-failure.tsx"
import { useResend } from "./use-resend.ts"
import { type Conflict, isConflict, isNotFound } from "./write-errors.ts"

interface ConfirmDialogProps<Input, A, E> {
  readonly title: string
  readonly confirm: string
  readonly look: "primary" | "danger"
  readonly atom: Atom.AtomResultFn<Input, A, E>
  readonly input: NoInfer<Input>
  /** As in `useActionForm`. A delete leaves it out: it is done once the record is gone. */
  readonly isDone?: (current: NoInfer<Conflict<E>["current"]>) => boolean
  readonly onDone: () => void
  readonly onCancel: () => void
  readonly children: ReactNode
}

// One for each write, so that a dialog doesn't interrupt another's.
const confirmedAtom = Atom.family((_: object) =>
  Atom.fn((write: Effect.Effect<unknown, CallError>) => write),
)

/** Asks before it runs a write, and stays open to say why the write failed. */
export const ConfirmDialog = <Input, A, E extends CallError>(
  props: ConfirmDialogProps<Input, A, E>,
): ReactNode => {
  const { atom, input, isDone } = props
  // In a promise mode the write outlives the dialog, which its own success may unmount.
  const send = useAtomSet(atom, { mode: "promiseExit" })
  const [result, run] = useAtom(confirmedAtom(atom), { mode: "promiseExit" })
  const resend = useResend()

  const once = Effect.flatten(Effect.promise(() => send(input)))
  const showsItLanded = (error: E) =>
    Boolean.match(isDone === undefined, {
      onTrue: () => isNotFound(error),
      onFalse: () => isConflict(error) && isDone?.(error.current) === true,
    })
  // Only a write that names a version is known to be safe to repeat.
  const write = Boolean.match(Predicate.hasProperty(input, "version"), {
    onTrue: (): Effect.Effect<unknown, E> => resend(once, showsItLanded),
    onFalse: () => once,
  })
  const confirm = () =>
    void run(write).then(Exit.match({ onSuccess: props.onDone, onFailure: constVoid }))

  return (
    <Dialog title={props.title} onClose={props.onCancel}>
      <p className="text-muted">{props.children}</p>
      <ActionFailure result={result} />
      <DialogActions>
        <Button onClick={props.onCancel}>Cancel</Button>
        <Button look={props.look} busy={result.waiting} onClick={confirm}>
          {props.confirm}
        </Button>
      </DialogActions>
    </Dialog>
  )
}
