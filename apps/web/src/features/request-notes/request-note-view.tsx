import { RequestNoteDetails } from "@app/domain/features/request-notes/request-note"
import { viewOf } from "../../reading/view.ts"
import { RecordLink } from "../../records/record-link.tsx"
import { showLongText } from "../../ui/values.tsx"
import { requestSource } from "../requests/request-source.ts"
import { requestNoteLabels } from "./request-note-labels.ts"

/** The page, the table and the history all show a field by this. */
export const requestNoteView = viewOf(RequestNoteDetails, requestNoteLabels, {
  requestId: (id) => (
    <RecordLink to="/requests/$id" params={{ id }} name={requestSource.nameOf(id)} noun="request" />
  ),
  body: showLongText,
})
