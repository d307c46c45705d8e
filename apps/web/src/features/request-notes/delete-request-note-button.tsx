import type { RequestNote } from "@app/domain/features/request-notes/request-note"
import type { ReactNode } from "react"
import { ConfirmDialog } from "../../editing/confirm-dialog.tsx"
import { useFinish } from "../../editing/use-finish.ts"
import { ErasedAlong } from "../../records/erased-along.tsx"
import { DialogButton } from "../../ui/dialog.tsx"
import { deleteRequestNoteAtom } from "./request-note-atoms.ts"
import { requestNoteTitle } from "./request-note-labels.ts"

export const DeleteRequestNoteButton = ({
  requestNote,
}: {
  readonly requestNote: RequestNote
}): ReactNode => {
  const finish = useFinish("Note deleted")
  return (
    <DialogButton label="Delete">
      {(close) => (
        <ConfirmDialog
          title={`Delete ${requestNoteTitle(requestNote)}?`}
          confirm="Delete note"
          look="danger"
          atom={deleteRequestNoteAtom}
          input={requestNote}
          onDone={() =>
            void finish({
              to: "/requests/$id",
              params: { id: requestNote.details.requestId },
              replace: true,
            })
          }
          onCancel={close}
        >
          This note is removed for good.
          <ErasedAlong topic="requestNotes" />
        </ConfirmDialog>
      )}
    </DialogButton>
  )
}
