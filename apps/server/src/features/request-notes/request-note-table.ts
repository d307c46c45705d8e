import { RequestNote } from "@app/domain/features/request-notes/request-note"
import {
  RequestNoteIdTakenError,
  RequestNoteNotFoundError,
  RequestNoteRequestMissingError,
  RequestNoteVersionConflictError,
} from "@app/domain/features/request-notes/request-note-errors"
import { requestNoteListing } from "@app/domain/features/request-notes/request-note-listing"
import { recordTable } from "../../records/record-table.ts"
import { withParent } from "../../records/visibility.ts"
import { requestTable } from "../requests/request-table.ts"

export const requestNoteTable = recordTable({
  name: "request_notes",
  topic: "requestNotes",
  Entity: RequestNote,
  listing: requestNoteListing,
  visibleTo: withParent(requestTable, "request_id"),
  notFound: (requestNoteId) => new RequestNoteNotFoundError({ requestNoteId }),
  idTaken: (requestNoteId) => new RequestNoteIdTakenError({ requestNoteId }),
  conflict: (current) => new RequestNoteVersionConflictError({ current }),
  violations: (requestNoteId) => ({
    request_notes_request_id_fkey: () => new RequestNoteRequestMissingError({ requestNoteId }),
  }),
})
