import { type Atom, useAtom } from "@effect-atom/atom-react"
import { Exit } from "effect"
import { constVoid } from "effect/Function"
import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { Dialog, DialogActions } from "../ui/dialog.tsx"
import type { CallError } from "../api/call-error.ts"
import { Failure } from "../reading/failure.tsx"

interface ConfirmDialogProps<Input, A, E> {
  readonly title: string
  readonly confirm: string
  readonly look: "primary" | "danger"
  readonly atom: Atom.AtomResultFn<Input, A, E>
  readonly input: NoInfer<Input>
  readonly onDone: () => void
  readonly onCancel: () => void
  readonly children: ReactNode
}

/** Asks before it runs a write, and stays open to say why the write failed. */
export const ConfirmDialog = <Input, A, E extends CallError>(
  props: ConfirmDialogProps<Input, A, E>,
): ReactNode => {
  // In a promise mode the write outlives the dialog, which its own success may unmount.
  const [result, run] = useAtom(props.atom, { mode: "promiseExit" })
  const confirm = () =>
    void run(props.input).then(Exit.match({ onSuccess: props.onDone, onFailure: constVoid }))
  return (
    <Dialog title={props.title} onClose={props.onCancel}>
      <p className="text-muted">{props.children}</p>
      <Failure result={result} />
      <DialogActions>
        <Button onClick={props.onCancel}>Cancel</Button>
        <Button look={props.look} busy={result.waiting} onClick={confirm}>
          {props.confirm}
        </Button>
      </DialogActions>
    </Dialog>
  )
}
