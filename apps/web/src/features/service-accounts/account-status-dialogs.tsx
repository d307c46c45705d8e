import { Active, Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { reject } from "@app/form"
import { Effect, Schema } from "effect"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { DialogForm } from "../../editing/dialog-form.tsx"
import { today } from "../../editing/today.ts"
import { useActionForm } from "../../editing/use-action-form.ts"
import { useFinishDialog } from "../../editing/use-finish.ts"
import { DateInput } from "../../ui/form/date-input.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import { closeAccount, resumeAccountAtom, suspendAccount } from "./service-account-atoms.ts"
import { accountLabels as labels } from "./service-account-labels.ts"

interface StatusDialogProps {
  readonly account: ServiceAccount
  readonly close: () => void
}

const SuspendForm = Schema.Struct({
  reason: Suspended.fields.reason,
  since: Suspended.fields.since,
})

export const SuspendDialog = ({ account, close }: StatusDialogProps): ReactNode => {
  const form = useActionForm(SuspendForm, {
    initial: { reason: "", since: today() },
    send: (suspension, fields) =>
      suspendAccount({ ...suspension, id: account.id, version: account.version }).pipe(
        Effect.catchTag("SuspendedBeforeOpeningError", ({ message }) =>
          reject(fields.since, message),
        ),
      ),
    isDone: ({ status }, { reason }) => Schema.is(Suspended)(status) && status.reason === reason,
    onSuccess: useFinishDialog("Account suspended", close),
  })
  return (
    <DialogForm
      form={form}
      title="Suspend this account?"
      description={`Meter ${account.details.meterNumber} stays with this person, and the account can be resumed.`}
      submit="Suspend account"
      look="primary"
      onCancel={close}
    >
      <TextInput field={form.fields.reason} label={labels.reason} />
      <DateInput field={form.fields.since} label={labels.since} />
    </DialogForm>
  )
}

export const ResumeDialog = ({ account, close }: StatusDialogProps): ReactNode => (
  <ConfirmDialog
    title="Resume this account?"
    confirm="Resume account"
    look="primary"
    atom={resumeAccountAtom}
    input={account}
    isDone={({ status }) => Schema.is(Active)(status)}
    onDone={useFinishDialog("Account resumed", close)}
    onCancel={close}
  >
    The account for meter {account.details.meterNumber} becomes active again.
  </ConfirmDialog>
)

const CloseForm = Schema.Struct({ closedOn: Closed.fields.closedOn })

export const CloseDialog = ({ account, close }: StatusDialogProps): ReactNode => {
  const form = useActionForm(CloseForm, {
    initial: { closedOn: today() },
    send: ({ closedOn }, fields) =>
      closeAccount({ closedOn, id: account.id, version: account.version }).pipe(
        Effect.catchTag("ClosedBeforeOpeningError", ({ message }) =>
          reject(fields.closedOn, message),
        ),
      ),
    isDone: ({ status }, { closedOn }) => Schema.is(Closed)(status) && status.closedOn === closedOn,
    onSuccess: useFinishDialog("Account closed", close),
  })
  return (
    <DialogForm
      form={form}
      title="Close this account?"
      description={`Closing is final, and frees meter ${account.details.meterNumber} for another account from that day on.`}
      submit="Close account"
      look="danger"
      onCancel={close}
    >
      <DateInput field={form.fields.closedOn} label={labels.closedOn} />
    </DialogForm>
  )
}
