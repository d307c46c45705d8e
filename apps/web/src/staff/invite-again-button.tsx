import type { Staff } from "@app/domain/staff/staff"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../editing/confirm-dialog.tsx"
import { useFinishDialog } from "../editing/use-finish.ts"
import { WithMail } from "../mail/mail-mode.tsx"
import { DialogButton } from "../ui/dialog.tsx"
import { inviteAgainAtom } from "./invitation-atoms.ts"

const InviteAgainDialog = ({
  staff,
  close,
}: {
  readonly staff: Staff
  readonly close: () => void
}) => (
  <ConfirmDialog
    title={`Send ${staff.details.name} an invitation?`}
    confirm="Send invitation"
    look="primary"
    atom={inviteAgainAtom}
    input={staff.id}
    onDone={useFinishDialog("The invitation is in the Outbox", close)}
    onCancel={close}
  >
    It goes to {staff.details.email}, with a link to choose a password. Any earlier link stops
    working.
  </ConfirmDialog>
)

export const InviteAgainButton = ({ staff }: { readonly staff: Staff }): ReactNode => (
  <WithMail>
    <DialogButton label="Send invitation">
      {(close) => <InviteAgainDialog staff={staff} close={close} />}
    </DialogButton>
  </WithMail>
)
