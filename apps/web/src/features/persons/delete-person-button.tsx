import type { Person } from "@app/domain/features/persons/person"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { useFinish } from "../../editing/use-finish.ts"
import { ErasedAlong } from "../../records/erased-along.tsx"
import { DialogButton } from "../../ui/dialog.tsx"
import { deletePersonAtom } from "./person-atoms.ts"

export const DeletePersonButton = ({ person }: { readonly person: Person }): ReactNode => {
  const finish = useFinish("Person deleted")
  return (
    <DialogButton label="Delete">
      {(close) => (
        <ConfirmDialog
          title={`Delete ${person.details.name}?`}
          confirm="Delete person"
          look="danger"
          atom={deletePersonAtom}
          input={person}
          onDone={() => void finish({ to: "/persons", replace: true })}
          onCancel={close}
        >
          Their details and their closed accounts are removed for good, from the history too.
          <ErasedAlong topic="persons" />
        </ConfirmDialog>
      )}
    </DialogButton>
  )
}
