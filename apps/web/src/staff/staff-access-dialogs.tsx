import { NewPassword } from "@app/domain/auth/password"
import type { Staff } from "@app/domain/staff/staff"
import { reject, useForm } from "@app/form"
import { Effect, Schema } from "effect"
import type { ReactNode } from "react"
import { runtime } from "../api/api.ts"
import { ConfirmDialog } from "../editing/confirm-dialog.tsx"
import { DialogForm } from "../editing/dialog-form.tsx"
import { useFinishDialog } from "../editing/use-finish.ts"
import { TextInput } from "../ui/form/text-input.tsx"
import { whyRefused } from "./refused-password.ts"
import {
  deactivateStaffAtom,
  reactivateStaffAtom,
  resetPassword,
  resetTwoStepAtom,
} from "./staff-atoms.ts"

interface AccessDialogProps {
  readonly staff: Staff
  readonly close: () => void
}

const ResetForm = Schema.Struct({ password: NewPassword })

export const ResetPasswordDialog = ({ staff, close }: AccessDialogProps): ReactNode => {
  const form = useForm(ResetForm, {
    runtime,
    initial: { password: "" },
    onSubmit: ({ password }, { fields }) =>
      resetPassword({ id: staff.id, password }).pipe(
        Effect.catchTag("InvalidPayloadError", (error) =>
          reject(fields.password, whyRefused(error)),
        ),
      ),
    onSuccess: useFinishDialog("Password reset", close),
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

export const ResetTwoStepDialog = ({ staff, close }: AccessDialogProps): ReactNode => (
  <ConfirmDialog
    title="Reset two-step sign-in?"
    confirm="Reset two-step"
    look="danger"
    atom={resetTwoStepAtom}
    input={staff.id}
    onDone={useFinishDialog("Two-step sign-in reset", close)}
    onCancel={close}
  >
    Make sure that it is really {staff.details.name} who asks. They will be signed out everywhere,
    and their password alone will sign them in until they set it up again.
  </ConfirmDialog>
)

export const DeactivateDialog = ({ staff, close }: AccessDialogProps): ReactNode => (
  <ConfirmDialog
    title={`Deactivate ${staff.details.name}?`}
    confirm="Deactivate"
    look="danger"
    atom={deactivateStaffAtom}
    input={staff}
    isDone={({ active }) => !active}
    onDone={useFinishDialog("Staff member deactivated", close)}
    onCancel={close}
  >
    They will be signed out at once, and can't sign in until they are reactivated.
  </ConfirmDialog>
)

export const ReactivateDialog = ({ staff, close }: AccessDialogProps): ReactNode => (
  <ConfirmDialog
    title={`Reactivate ${staff.details.name}?`}
    confirm="Reactivate"
    look="primary"
    atom={reactivateStaffAtom}
    input={staff}
    isDone={({ active }) => active}
    onDone={useFinishDialog("Staff member reactivated", close)}
    onCancel={close}
  >
    They will be able to sign in again, with the password that they had.
  </ConfirmDialog>
)
