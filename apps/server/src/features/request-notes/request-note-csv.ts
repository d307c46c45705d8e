import { NewRequestNote } from "@app/domain/features/request-notes/request-note"
import { requestNoteListing } from "@app/domain/features/request-notes/request-note-listing"
import { memberIdOf } from "../../auth/actor.ts"
import { recordCsv } from "../../imports/records/record-csv.ts"
import { requestNoteTable } from "./request-note-table.ts"

/** An import doesn't go through the service. Name a rule that you add to `create` in `rules` too. */
export const requestNoteCsv = recordCsv(requestNoteTable, {
  plural: "request-notes",
  label: "Request notes",
  listing: requestNoteListing,
  mayRead: "requests.read",
  mayEdit: "requests.edit",
  New: NewRequestNote,
  complete: (row, actor) => ({ ...row, createdBy: memberIdOf(actor) }),
})
