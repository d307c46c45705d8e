import type { Staff } from "@app/domain/staff/staff"
import { Boolean } from "effect"
import type { ReactNode } from "react"
import { Remote } from "../reading/remote.tsx"
import { DialogButton } from "../ui/dialog.tsx"
import { Section } from "../ui/section.tsx"
import { Show } from "../ui/show.tsx"
import { InviteAgainButton } from "./invite-again-button.tsx"
import { LockoutBadge } from "./lockout-badge.tsx"
import {
  DeactivateDialog,
  ReactivateDialog,
  ResetPasswordDialog,
  ResetTwoStepDialog,
} from "./staff-access-dialogs.tsx"
import { twoStepOwnersAtom } from "./staff-atoms.ts"

export const StaffAccess = ({ staff }: { readonly staff: Staff }): ReactNode => {
  const { state, label, ActivationDialog } = Boolean.match(staff.active, {
    onTrue: () => ({
      state: "Can sign in.",
      label: "Deactivate",
      ActivationDialog: DeactivateDialog,
    }),
    onFalse: () => ({
      state: "Can't sign in.",
      label: "Reactivate",
      ActivationDialog: ReactivateDialog,
    }),
  })
  return (
    <Section title="Access">
      <div className="card flex flex-wrap items-center gap-2 p-4 sm:px-6">
        <p className="flex-1 basis-48 text-muted">
          {state} <LockoutBadge staffId={staff.id} />
        </p>
        <Show when={staff.active}>
          <InviteAgainButton staff={staff} />
        </Show>
        <DialogButton label="Reset password">
          {(close) => <ResetPasswordDialog staff={staff} close={close} />}
        </DialogButton>
        <DialogButton label={label}>
          {(close) => <ActivationDialog staff={staff} close={close} />}
        </DialogButton>
      </div>
      <Remote atom={twoStepOwnersAtom}>
        {(owners) => (
          <div className="card flex min-h-17 flex-wrap items-center gap-2 p-4 sm:px-6">
            <Show
              when={owners.includes(staff.id)}
              otherwise={<p className="text-muted">Two-step sign-in is off.</p>}
            >
              <p className="flex-1 basis-48 text-muted">Two-step sign-in is on.</p>
              <DialogButton label="Reset two-step">
                {(close) => <ResetTwoStepDialog staff={staff} close={close} />}
              </DialogButton>
            </Show>
          </div>
        )}
      </Remote>
    </Section>
  )
}
