import { PersonId } from "@app/domain/features/persons/person"
import { Closed } from "@app/domain/features/service-accounts/account-status"
import {
  Move,
  type ServiceAccount,
  ServiceAccountId,
} from "@app/domain/features/service-accounts/service-account"
import { reject } from "@app/form"
import { Effect, Schema } from "effect"
import { type ReactNode, useState } from "react"
import { DialogForm } from "../../editing/dialog-form.tsx"
import { newId } from "../../editing/new-id.ts"
import { today } from "../../editing/today.ts"
import { useActionForm } from "../../editing/use-action-form.ts"
import { useFinishDialog } from "../../editing/use-finish.ts"
import { Combobox } from "../../ui/form/combobox.tsx"
import { DateInput } from "../../ui/form/date-input.tsx"
import { personSource } from "../persons/person-source.ts"
import { moveAccount } from "./service-account-atoms.ts"

const MoveForm = Schema.Struct({ personId: PersonId, movedOn: Move.fields.movedOn })

interface MoveDialogProps {
  readonly account: ServiceAccount
  readonly close: () => void
}

export default function MoveDialog({ account, close }: MoveDialogProps): ReactNode {
  const { id, version, details } = account
  const [nextId] = useState(() => newId(ServiceAccountId))
  const form = useActionForm(MoveForm, {
    initial: { personId: "", movedOn: today() },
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
    isDone: ({ status }, { movedOn }) => Schema.is(Closed)(status) && status.closedOn === movedOn,
    onSuccess: useFinishDialog("Account moved", close),
  })
  return (
    <DialogForm
      form={form}
      title="Move out, move in"
      description={`This account closes on the day of the move, and one like it opens for the new holder, on meter ${details.meterNumber}.`}
      submit="Move account"
      look="primary"
      onCancel={close}
    >
      <Combobox field={form.fields.personId} label="New holder" source={personSource} />
      <DateInput field={form.fields.movedOn} label="Day of the move" />
    </DialogForm>
  )
}
