import { closingOf } from "@app/domain/features/service-accounts/account-on-day"
import { Move } from "@app/domain/features/service-accounts/service-account"
import { reject } from "@app/form"
import { Effect, Option, Schema } from "effect"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { DialogForm } from "../../editing/dialog-form.tsx"
import { useActionForm } from "../../editing/use-action-form.ts"
import { useFinishDialog } from "../../editing/use-finish.ts"
import { DateInput } from "../../ui/form/date-input.tsx"
import type { AccountDialogProps } from "./account-dialog.ts"
import { cancelMoveAtom, postponeMove } from "./service-account-atoms.ts"

const PostponeForm = Schema.Struct({ movedOn: Move.fields.movedOn })

export const PostponeMoveDialog = ({ account, close }: AccountDialogProps): ReactNode => {
  const form = useActionForm(PostponeForm, {
    initial: { movedOn: Option.getOrElse(closingOf(account), () => "") },
    send: ({ movedOn }, fields) =>
      postponeMove({ id: account.id, version: account.version, movedOn }).pipe(
        Effect.catchTag(
          "ClosedBeforeOpeningError",
          "SuspendedBeforeOpeningError",
          "OpenedBeforeBirthError",
          "MeterAlreadyInUseError",
          ({ message }) => reject(fields.movedOn, message),
        ),
      ),
    isDone: (current, { movedOn }) => Option.contains(closingOf(current), movedOn),
    onSuccess: useFinishDialog("Moving day changed", close),
  })
  return (
    <DialogForm
      form={form}
      title="Change the moving day"
      description="This account closes on the new day, and the new holder's opens on it."
      submit="Change day"
      look="primary"
      onCancel={close}
    >
      <DateInput field={form.fields.movedOn} label="Day of the move" />
    </DialogForm>
  )
}

export const CancelMoveDialog = ({ account, close }: AccountDialogProps): ReactNode => (
  <ConfirmDialog
    title="Call off this move?"
    confirm="Call off the move"
    look="danger"
    atom={cancelMoveAtom}
    input={account}
    isDone={({ movedTo }) => Option.isNone(movedTo)}
    onDone={useFinishDialog("Move called off", close)}
    onCancel={close}
  >
    This account keeps meter {account.details.meterNumber}, and the one that was to open for the new
    holder is removed.
  </ConfirmDialog>
)
