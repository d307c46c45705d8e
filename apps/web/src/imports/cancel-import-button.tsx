import type { ImportId } from "@app/domain/imports/import"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../editing/confirm-dialog.tsx"
import { DialogButton } from "../ui/dialog.tsx"
import { cancelImportAtom } from "./import-atoms.ts"

export const CancelImportButton = ({ id }: { readonly id: ImportId }): ReactNode => (
  <DialogButton label="Cancel import">
    {(close) => (
      <ConfirmDialog
        title="Cancel this import?"
        confirm="Stop importing"
        look="danger"
        atom={cancelImportAtom}
        input={id}
        onDone={close}
        onCancel={close}
      >
        The rows that are imported already will stay.
      </ConfirmDialog>
    )}
  </DialogButton>
)
