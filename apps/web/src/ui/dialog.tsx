import {
  type ReactNode,
  type SyntheticEvent,
  useId,
  useLayoutEffect,
  useRef,
  useState,
} from "react"
import { Button } from "./button.tsx"

interface DialogProps {
  readonly title: string
  /** Leave this out for a dialog that can't be dismissed. */
  readonly onClose?: (() => void) | undefined
  readonly children: ReactNode
}

/** A native modal, open for as long as it is rendered. */
export const Dialog = ({ title, onClose, children }: DialogProps): ReactNode => {
  const titleId = useId()
  const ref = useRef<HTMLDialogElement>(null)

  useLayoutEffect(() => {
    const dialog = ref.current
    dialog?.showModal()
    // Closing before removal is what returns the focus to the opener.
    return () => dialog?.close()
  }, [])

  const cancel = (event: SyntheticEvent) => {
    event.preventDefault()
    onClose?.()
  }

  return (
    <dialog
      ref={ref}
      aria-labelledby={titleId}
      onCancel={cancel}
      // Browsers close a dialog on a second Escape, whatever `cancel` says.
      onClose={() => ref.current?.showModal()}
      className="card m-auto w-md max-w-[calc(100vw-2rem)] flex-col gap-4 p-6 text-left text-ink shadow-xl backdrop:bg-scrim backdrop:backdrop-blur-sm open:flex"
    >
      <h2 id={titleId} className="text-lg font-semibold tracking-tight">
        {title}
      </h2>
      {children}
    </dialog>
  )
}

export const DialogActions = ({ children }: { readonly children: ReactNode }): ReactNode => (
  <div className="mt-1 flex flex-wrap justify-end gap-2">{children}</div>
)

interface DialogButtonProps {
  readonly label: ReactNode
  readonly look?: "plain" | "quiet"
  readonly children: (close: () => void) => ReactNode
}

/**
 * Makes its dialog once, at the click. So the dialog's props stay as the user saw them, and its
 * action names that version of a record, whatever a colleague changes while it is open.
 */
export const DialogButton = ({ label, look = "plain", children }: DialogButtonProps): ReactNode => {
  const [dialog, setDialog] = useState<ReactNode>(null)
  const close = () => setDialog(null)
  return (
    <>
      <Button look={look} aria-haspopup="dialog" onClick={() => setDialog(children(close))}>
        {label}
      </Button>
      {dialog}
    </>
  )
}
