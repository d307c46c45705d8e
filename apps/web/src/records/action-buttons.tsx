import { Atom, useAtom } from "@effect-atom/atom-react"
import { Boolean, Exit, Function } from "effect"
import type { MouseEvent, ReactNode } from "react"
import { runtime } from "../api/api.ts"
import type { CallError } from "../api/call-error.ts"
import type { Call } from "../api/calls.ts"
import { useMay } from "../auth/allowed.tsx"
import { useResend } from "../editing/use-resend.ts"
import { Failure } from "../reading/failure.tsx"
import { Button } from "../ui/button.tsx"
import { useToast } from "../ui/toast.tsx"
import type { Action } from "./selection/action.ts"

interface ActionButtonsProps<Row> {
  readonly record: Row
  /** What the record is, with a capital. */
  readonly noun: string
  readonly actions: ReadonlyArray<Action<Row>>
  /** Stands before the buttons. */
  readonly children?: ReactNode
}

const runAtom = Atom.family((_: string) => runtime.fn((write: Call<void, CallError>) => write))

/** A button for each action that the role allows. It acts at once, on the version that is shown. */
export const ActionButtons = <Row extends { readonly id: string }>(
  props: ActionButtonsProps<Row>,
): ReactNode => {
  const { record, noun, actions } = props
  const may = useMay()
  const toast = useToast()
  const resend = useResend()
  const [result, run] = useAtom(runAtom(record.id), { mode: "promiseExit" })

  const act = (action: Action<Row>) =>
    void run(resend(action.run(record), action.showsItLanded)).then(
      Exit.match({
        onSuccess: () => toast(`${noun} ${action.done}`),
        onFailure: Function.constVoid,
      }),
    )
  // By a double click's second half, the next action may stand in this one's place.
  const onClick =
    (action: Action<Row>) =>
    ({ detail }: MouseEvent) =>
      Boolean.match(detail > 1, { onTrue: Function.constVoid, onFalse: () => act(action) })

  return (
    <div className="flex flex-col gap-3">
      <div className="flex min-h-9 flex-wrap items-center gap-x-3 gap-y-2">
        {props.children}
        {actions
          .filter(({ permission }) => may(permission))
          // By place, so that the focus stays when one action gives way to the next.
          .map((action, index) => (
            <Button key={index} busy={result.waiting} onClick={onClick(action)}>
              {action.label}
            </Button>
          ))}
      </div>
      <Failure result={result} />
    </div>
  )
}
