import { useBlocker } from "@tanstack/react-router"
import type { ReactNode } from "react"
import { Button } from "../ui/button.tsx"
import { Dialog, DialogActions } from "../ui/dialog.tsx"
import { Show } from "../ui/show.tsx"

const always = () => true

interface Props {
  readonly unsaved: boolean
  readonly onDiscard?: () => void
}

/** Asks before a link, the back button or a reload drops unsaved edits. */
export const LeaveGuard = ({ unsaved, onDiscard }: Props): ReactNode => {
  const blocker = useBlocker({ shouldBlockFn: always, disabled: !unsaved, withResolver: true })
  const stay = () => blocker.reset?.()
  const discard = () => {
    blocker.proceed?.()
    onDiscard?.()
  }
  return (
    <Show when={blocker.status === "blocked"}>
      <Dialog title="Leave without saving?" onClose={stay}>
        <p className="text-muted">Your changes on this page will be lost.</p>
        <DialogActions>
          <Button onClick={stay}>Keep editing</Button>
          <Button look="danger" onClick={discard}>
            Discard changes
          </Button>
        </DialogActions>
      </Dialog>
    </Show>
  )
}
