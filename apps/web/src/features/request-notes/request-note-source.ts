import type { RequestNoteId } from "@app/domain/features/request-notes/request-note"
import { Atom } from "@effect-atom/atom-react"
import { showName } from "../../records/record-name.tsx"
import { searchOf } from "../../records/search-of.ts"
import type { Source } from "../../ui/form/use-search.ts"
import { summaryOf } from "../../ui/values.tsx"
import { requestSource } from "../requests/request-source.ts"
import { requestNoteAtom, requestNoteList } from "./request-note-atoms.ts"
import { requestNoteLabels as labels, requestNoteTitle } from "./request-note-labels.ts"

/** How other features pick a note, and name one. @public */
export const requestNoteSource: Source<RequestNoteId> = {
  ...searchOf(requestNoteList, (requestNote) => ({
    id: requestNote.id,
    name: requestNoteTitle(requestNote),
    detail: summaryOf([
      { label: labels.requestId, value: showName(requestSource)(requestNote.details.requestId) },
    ]),
  })),
  nameOf: Atom.family((id: RequestNoteId) => Atom.mapResult(requestNoteAtom(id), requestNoteTitle)),
}
