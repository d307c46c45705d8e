import { closingOf } from "@app/domain/features/service-accounts/account-on-day"
import { Closed } from "@app/domain/features/service-accounts/account-status"
import { reject } from "@app/form"
import { Effect, Option, Schema } from "effect"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { DialogForm } from "../../editing/dialog-form.tsx"
import { useActionForm } from "../../editing/use-action-form.ts"
import { useFinishDialog } from "../../editing/use-finish.ts"
import { DateInput } from "../../ui/form/date-input.tsx"
import { type AccountDialogProps, useFinishDated } from "./account-dialog.ts"
import { cancelClosingAtom, changeClosing, closeAccount } from "./service-account-atoms.ts"
import { accountLabels as labels } from "./service-account-labels.ts"

const CloseForm = Schema.Struct({ closedOn: Closed.fields.closedOn })

const afterwards = Option.match({
  onNone: () => "is free for another account",
  onSome: () => "has no account until the day of the move, which stays as it is",
})

export const CloseDialog = (props: AccountDialogProps): ReactNode => {
  const { id, version, details, movedTo } = props.account
  const finish = useFinishDated(props, { done: "Account closed", ahead: "Closing planned" })
  const form = useActionForm(CloseForm, {
    initial: { closedOn: props.today },
    send: ({ closedOn }, fields) =>
      closeAccount({ id, version, closedOn }).pipe(
        Effect.catchTag("ClosedBeforeOpeningError", ({ message }) =>
          reject(fields.closedOn, message),
        ),
      ),
    isDone: (current, { closedOn }) => Option.contains(closingOf(current), closedOn),
    onSuccess: (): void => finish(form.fields.closedOn.get()),
  })
  return (
    <DialogForm
      form={form}
      title="Close this account?"
      description={`From that day on, closing is final, and meter ${details.meterNumber} ${afterwards(movedTo)}.`}
      submit="Close account"
      look="danger"
      onCancel={props.close}
    >
      <DateInput field={form.fields.closedOn} label={labels.closedOn} />
    </DialogForm>
  )
}

export const CloseLaterDialog = ({ account, close }: AccountDialogProps): ReactNode => {
  const { id, version, details } = account
  const form = useActionForm(CloseForm, {
    initial: { closedOn: Option.getOrElse(closingOf(account), () => "") },
    send: ({ closedOn }, fields) =>
      changeClosing({ id, version, closedOn: Option.some(closedOn) }).pipe(
        Effect.catchTag("ClosedBeforeOpeningError", "MeterAlreadyInUseError", ({ message }) =>
          reject(fields.closedOn, message),
        ),
      ),
    isDone: (current, { closedOn }) => Option.contains(closingOf(current), closedOn),
    onSuccess: useFinishDialog("Day of closing changed", close),
  })
  return (
    <DialogForm
      form={form}
      title="Close this account later?"
      description={`It keeps meter ${details.meterNumber} until the new day.`}
      submit="Change day"
      look="primary"
      onCancel={close}
    >
      <DateInput field={form.fields.closedOn} label="Closes on" />
    </DialogForm>
  )
}

export const CancelClosingDialog = ({ account, close }: AccountDialogProps): ReactNode => (
  <ConfirmDialog
    title="Call off this closing?"
    confirm="Keep the account"
    look="primary"
    atom={cancelClosingAtom}
    input={account}
    isDone={(current) => Option.isNone(closingOf(current))}
    onDone={useFinishDialog("Closing called off", close)}
    onCancel={close}
  >
    The account for meter {account.details.meterNumber} goes on, with no day of closing.
  </ConfirmDialog>
)
