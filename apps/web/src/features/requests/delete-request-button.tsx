import type { Request } from "@app/domain/features/requests/request"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { useFinish } from "../../editing/use-finish.ts"
import { ErasedAlong } from "../../records/erased-along.tsx"
import { DialogButton } from "../../ui/dialog.tsx"
import { deleteRequestAtom } from "./request-atoms.ts"
import { requestTitle } from "./request-labels.ts"

export const DeleteRequestButton = ({ request }: { readonly request: Request }): ReactNode => {
  const finish = useFinish("Request deleted")
  return (
    <DialogButton label="Delete">
      {(close) => (
        <ConfirmDialog
          title={`Delete ${requestTitle(request)}?`}
          confirm="Delete request"
          look="danger"
          atom={deleteRequestAtom}
          input={request}
          onDone={() => void finish({ to: "/requests", replace: true })}
          onCancel={close}
        >
          This request is removed for good.
          <ErasedAlong topic="requests" />
        </ConfirmDialog>
      )}
    </DialogButton>
  )
}
