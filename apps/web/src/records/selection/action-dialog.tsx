import { type Atom, Result, useAtom } from "@effect-atom/atom-react"
import { Array, Boolean, Effect, Exit, Function } from "effect"
import { type ReactNode, useState } from "react"
import { runtime } from "../../api/api.ts"
import type { CallError } from "../../api/call-error.ts"
import type { Call } from "../../api/calls.ts"
import { explain } from "../../reading/failure.tsx"
import { Button } from "../../ui/button.tsx"
import { Dialog, DialogActions } from "../../ui/dialog.tsx"
import { formatNumber } from "../../ui/format.ts"
import { Show } from "../../ui/show.tsx"
import { useToast } from "../../ui/toast.tsx"
import type { Action, Selectable } from "./action.ts"

interface RecordCall {
  readonly id: string
  readonly name: string
  readonly call: Call<unknown, CallError>
}

export interface Job
  extends Omit<Action<never>, "run" | "showsItLanded">, Pick<Selectable<never>, "nouns"> {
  readonly calls: ReadonlyArray<RecordCall>
}

interface Failed extends RecordCall {
  readonly exit: Exit.Exit<unknown, CallError>
}

/** One record's failure stops no other. Gives those that failed. */
const runAtom: Atom.AtomResultFn<ReadonlyArray<RecordCall>, ReadonlyArray<Failed>> = runtime.fn(
  (calls: ReadonlyArray<RecordCall>) =>
    Effect.forEach(calls, (it) => Effect.map(Effect.exit(it.call), (exit) => ({ ...it, exit })), {
      concurrency: 4,
    }).pipe(Effect.map(Array.filter(({ exit }) => Exit.isFailure(exit)))),
)

interface ActionDialogProps {
  readonly job: Job
  readonly onFinish: (failedIds: ReadonlyArray<string>) => void
  readonly onClose: () => void
}

export default function ActionDialog({ job, onFinish, onClose }: ActionDialogProps): ReactNode {
  const { label, done, consequence, look, nouns, calls } = job
  const toast = useToast()
  const [{ waiting }, run] = useAtom(runAtom, { mode: "promise" })
  const [failed, setFailed] = useState<ReadonlyArray<Failed>>([])
  const counted = (count: number) =>
    `${formatNumber(count)} ${Boolean.match(count === 1, { onTrue: () => nouns[0], onFalse: () => nouns[1] })}`

  const finish = (failures: ReadonlyArray<Failed>) => {
    onFinish(failures.map(({ id }) => id))
    Array.match(failures, {
      onNonEmpty: setFailed,
      onEmpty: () => {
        toast(`${counted(calls.length)} ${done}`)
        onClose()
      },
    })
  }

  const question = (
    <Dialog
      key="question"
      title={`${label}: ${counted(calls.length)}?`}
      onClose={Boolean.match(waiting, { onTrue: () => Function.constVoid, onFalse: () => onClose })}
    >
      <p className="text-muted">{consequence}</p>
      <DialogActions>
        <Show when={!waiting}>
          <Button onClick={onClose}>Cancel</Button>
        </Show>
        <Button look={look} busy={waiting} onClick={() => void run(calls).then(finish)}>
          {label}
        </Button>
      </DialogActions>
    </Dialog>
  )

  return (
    <Show when={failed.length > 0} otherwise={question}>
      <Dialog
        key="result"
        title={`${formatNumber(calls.length - failed.length)} of ${counted(calls.length)} ${done}`}
        onClose={onClose}
      >
        <p className="text-muted">These weren't, and stay selected:</p>
        <ul
          tabIndex={0}
          aria-label="Failures"
          className="max-h-72 divide-y overflow-y-auto rounded-lg border"
        >
          {failed.map(({ id, name, exit }) => (
            <li key={id} className="px-3 py-2">
              <p className="font-medium">{name}</p>
              <p className="text-danger">{explain(Result.fromExit(exit))}</p>
            </li>
          ))}
        </ul>
        <DialogActions>
          <Button onClick={onClose}>Close</Button>
        </DialogActions>
      </Dialog>
    </Show>
  )
}
