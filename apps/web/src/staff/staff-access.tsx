import { NewPassword } from "@app/domain/auth/password"
import type { Staff } from "@app/domain/staff/staff"
import { useForm } from "@app/form"
import { Boolean, Schema } from "effect"
import type { ReactNode } from "react"
import { runtime } from "../api/api.ts"
import { ConfirmDialog } from "../editing/confirm-dialog.tsx"
import { DialogForm } from "../editing/dialog-form.tsx"
import { DialogButton } from "../ui/dialog.tsx"
import { TextInput } from "../ui/form/text-input.tsx"
import { Section } from "../ui/section.tsx"
import { useToast } from "../ui/toast.tsx"
import { deactivateStaffAtom, reactivateStaffAtom, resetPassword } from "./staff-atoms.ts"

const ResetForm = Schema.Struct({ password: NewPassword })

const ResetPassword = ({ staff, close }: { readonly staff: Staff; readonly close: () => void }) => {
  const toast = useToast()
  const form = useForm(ResetForm, {
    runtime,
    initial: { password: "" },
    onSubmit: ({ password }) => resetPassword({ id: staff.id, password }),
    onSuccess: () => {
      toast("Password reset")
      close()
    },
  })
  return (
    <DialogForm
      form={form}
      title="Reset the password?"
      description={`${staff.details.name} will be signed out everywhere.`}
      submit="Reset password"
      look="danger"
      onCancel={close}
    >
      <TextInput
        field={form.fields.password}
        label="New password"
        hint="At least 8 characters"
        type="password"
        autoComplete="new-password"
      />
    </DialogForm>
  )
}

const switchFor = Boolean.match({
  onTrue: () =>
    ({
      state: "Can sign in.",
      verb: "Deactivate",
      outcome: "They will be signed out at once, and can't sign in until they are reactivated.",
      look: "danger",
      atom: deactivateStaffAtom,
    }) as const,
  onFalse: () =>
    ({
      state: "Deactivated, and can't sign in.",
      verb: "Reactivate",
      outcome: "They will be able to sign in again, with the password that they had.",
      look: "primary",
      atom: reactivateStaffAtom,
    }) as const,
})

export const StaffAccess = ({ staff }: { readonly staff: Staff }): ReactNode => {
  const { state, verb, outcome, look, atom } = switchFor(staff.active)
  return (
    <Section title="Access">
      <div className="card flex flex-wrap items-center gap-2 p-4 sm:px-6">
        <p className="flex-1 basis-48 text-muted">{state}</p>
        <DialogButton label="Reset password">
          {(close) => <ResetPassword staff={staff} close={close} />}
        </DialogButton>
        <DialogButton key={verb} label={verb}>
          {(close) => (
            <ConfirmDialog
              title={`${verb} ${staff.details.name}?`}
              confirm={verb}
              look={look}
              atom={atom}
              input={staff}
              onDone={close}
              onCancel={close}
            >
              {outcome}
            </ConfirmDialog>
          )}
        </DialogButton>
      </div>
    </Section>
  )
}
