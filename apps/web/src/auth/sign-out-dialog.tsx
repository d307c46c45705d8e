import type { ReactNode } from "react"
import { ConfirmDialog } from "../editing/confirm-dialog.tsx"
import { signOutAtom } from "./session-atoms.ts"

export default function SignOutDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <ConfirmDialog
      title="Sign out?"
      confirm="Sign out"
      look="primary"
      atom={signOutAtom}
      input={undefined}
      onDone={onClose}
      onCancel={onClose}
    >
      This signs you out in every tab of this browser, and drops any edits that aren't saved.
    </ConfirmDialog>
  )
}
