import { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import type { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { reject, useForm } from "@app/form"
import { Effect, Schema } from "effect"
import { type ReactNode, useState } from "react"
import { runtime } from "../../api/api.ts"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { DialogForm } from "../../editing/dialog-form.tsx"
import { today } from "../../editing/today.ts"
import { useFinishDialog } from "../../editing/use-finish.ts"
import { DateInput } from "../../ui/form/date-input.tsx"
import { TextInput } from "../../ui/form/text-input.tsx"
import { Show } from "../../ui/show.tsx"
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

const SuspendDialog = ({ account, close }: StatusDialogProps): ReactNode => {
  const form = useForm(SuspendForm, {
    runtime,
    initial: { reason: "", since: today() },
    onSubmit: (suspension, { fields }) =>
      suspendAccount({ ...suspension, id: account.id, version: account.version }).pipe(
        Effect.catchTag("SuspendedBeforeOpeningError", ({ message }) =>
          reject(fields.since, message),
        ),
      ),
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

const ResumeDialog = ({ account, close }: StatusDialogProps): ReactNode => (
  <ConfirmDialog
    title="Resume this account?"
    confirm="Resume account"
    look="primary"
    atom={resumeAccountAtom}
    input={account}
    onDone={useFinishDialog("Account resumed", close)}
    onCancel={close}
  >
    The account for meter {account.details.meterNumber} becomes active again.
  </ConfirmDialog>
)

/** Chosen on opening, so that it doesn't turn into its opposite when someone else is quicker. */
export const SuspendOrResumeDialog = (props: StatusDialogProps): ReactNode => {
  const [suspended] = useState(Schema.is(Suspended)(props.account.status))
  return (
    <Show when={suspended} otherwise={<SuspendDialog {...props} />}>
      <ResumeDialog {...props} />
    </Show>
  )
}

const CloseForm = Schema.Struct({ closedOn: Closed.fields.closedOn })

export const CloseDialog = ({ account, close }: StatusDialogProps): ReactNode => {
  const form = useForm(CloseForm, {
    runtime,
    initial: { closedOn: today() },
    onSubmit: ({ closedOn }, { fields }) =>
      closeAccount({ closedOn, id: account.id, version: account.version }).pipe(
        Effect.catchTag("ClosedBeforeOpeningError", ({ message }) =>
          reject(fields.closedOn, message),
        ),
      ),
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
