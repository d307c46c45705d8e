import { PersonId } from "@app/domain/features/persons/person"
import { closingOf } from "@app/domain/features/service-accounts/account-on-day"
import { Move, ServiceAccountId } from "@app/domain/features/service-accounts/service-account"
import { reject } from "@app/form"
import { Effect, Option, Schema } from "effect"
import { type ReactNode, useState } from "react"
import { DialogForm } from "../../editing/dialog-form.tsx"
import { newId } from "../../editing/new-id.ts"
import { useActionForm } from "../../editing/use-action-form.ts"
import { Combobox } from "../../ui/form/combobox.tsx"
import { DateInput } from "../../ui/form/date-input.tsx"
import { personSource } from "../persons/person-source.ts"
import { type AccountDialogProps, useFinishDated } from "./account-dialog.ts"
import { moveAccount } from "./service-account-atoms.ts"

const MoveForm = Schema.Struct({ personId: PersonId, movedOn: Move.fields.movedOn })

export default function MoveDialog(props: AccountDialogProps): ReactNode {
  const { id, version, details } = props.account
  const finish = useFinishDated(props, { done: "Account moved", ahead: "Move planned" })
  const [nextId] = useState(() => newId(ServiceAccountId))
  const form = useActionForm(MoveForm, {
    initial: {
      personId: "",
      movedOn: Option.getOrElse(closingOf(props.account), () => props.today),
    },
    send: (move, fields) =>
      moveAccount({ ...move, id, version, newId: nextId }).pipe(
        Effect.catchTag("SameHolderError", "PersonNotFoundError", ({ message }) =>
          reject(fields.personId, message),
        ),
        Effect.catchTag(
          "ClosedBeforeOpeningError",
          "OpenedBeforeBirthError",
          "MeterAlreadyInUseError",
          ({ message }) => reject(fields.movedOn, message, { dependsOn: [fields.personId] }),
        ),
      ),
    isDone: ({ movedTo }) => Option.exists(movedTo, ({ accountId }) => accountId === nextId),
    onSuccess: (): void => finish(form.fields.movedOn.get()),
  })
  return (
    <DialogForm
      form={form}
      title="Move out, move in"
      description={`This account closes on the day of the move, and one like it opens for the new holder, on meter ${details.meterNumber}.`}
      submit="Move account"
      look="primary"
      onCancel={props.close}
    >
      <Combobox field={form.fields.personId} label="New holder" source={personSource} />
      <DateInput field={form.fields.movedOn} label="Day of the move" />
    </DialogForm>
  )
}
