import { suspensionOf } from "@app/domain/features/service-accounts/account-on-day"
import { Suspended } from "@app/domain/features/service-accounts/account-status"
import { reject } from "@app/form"
import { Effect, Option, Schema } from "effect"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { DialogForm } from "../../editing/dialog-form.tsx"
import { useActionForm } from "../../editing/use-action-form.ts"
import { useFinishDialog } from "../../editing/use-finish.ts"
import { DateInput } from "../../ui/form/date-input.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import { type AccountDialogProps, useFinishDated } from "./account-dialog.ts"
import { resumeAccountAtom, suspendAccount } from "./service-account-atoms.ts"
import { accountLabels as labels } from "./service-account-labels.ts"

const SuspendForm = Schema.Struct({
  reason: Suspended.fields.reason,
  since: Suspended.fields.since,
})

export const SuspendDialog = (props: AccountDialogProps): ReactNode => {
  const { id, version, details } = props.account
  const finish = useFinishDated(props, { done: "Account suspended", ahead: "Suspension planned" })
  const form = useActionForm(SuspendForm, {
    initial: { reason: "", since: props.today },
    send: (suspension, fields) =>
      suspendAccount({ ...suspension, id, version }).pipe(
        Effect.catchTag("SuspendedBeforeOpeningError", ({ message }) =>
          reject(fields.since, message),
        ),
      ),
    isDone: (current, { reason }) =>
      Option.exists(suspensionOf(current), (it) => it.reason === reason),
    onSuccess: (): void => finish(form.fields.since.get()),
  })
  return (
    <DialogForm
      form={form}
      title="Suspend this account?"
      description={`Meter ${details.meterNumber} stays with this person, and the account can be resumed.`}
      submit="Suspend account"
      look="primary"
      onCancel={props.close}
    >
      <TextInput field={form.fields.reason} label={labels.reason} />
      <DateInput field={form.fields.since} label={labels.since} />
    </DialogForm>
  )
}

export const ResumeDialog = ({ account, close }: AccountDialogProps): ReactNode => (
  <ConfirmDialog
    title="Resume this account?"
    confirm="Resume account"
    look="primary"
    atom={resumeAccountAtom}
    input={account}
    isDone={(current) => Option.isNone(suspensionOf(current))}
    onDone={useFinishDialog("Account resumed", close)}
    onCancel={close}
  >
    The suspension of the account for meter {account.details.meterNumber} is lifted.
  </ConfirmDialog>
)
