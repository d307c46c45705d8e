import { about } from "@app/domain/changes/keys"
import {
  type NewRequestNote,
  RequestNoteId,
  type RequestNoteRef,
  type RequestNoteUpdate,
} from "@app/domain/features/request-notes/request-note"
import { requestNoteListing } from "@app/domain/features/request-notes/request-note-listing"
import { RequestId } from "@app/domain/features/requests/request"
import type { Cursor } from "@app/domain/search/search"
import { Atom } from "@effect-atom/atom-react"
import type { Option } from "effect"
import { runtime } from "../../api/api.ts"
import { mutation, query } from "../../api/calls.ts"
import { pagedQuery } from "../../api/paged-query.ts"
import { historyQuery } from "../../history/history-query.ts"
import { listAtoms } from "../../records/list-atoms.ts"

export const requestNoteAtom = Atom.family((id: RequestNoteId) =>
  query(about(id, ["requestNotes"]), (api) => api.requestNote.get({ id })),
)

export const requestNoteList = listAtoms(["requestNotes"], requestNoteListing, {
  page: (api, search) => api.requestNote.list(search),
  count: (api, search) => api.requestNote.count(search),
})

export const requestNoteHistoryAtom = Atom.family((id: RequestNoteId) =>
  historyQuery("requestNotes", id),
)

export const requestNotesByRequestAtom = Atom.family((id: string) =>
  pagedQuery(about(id, ["requestNotes"]), (api, cursor: Option.Option<Cursor>) =>
    api.requestNote.list({
      filter: { requestId: { in: [RequestId.make(id)] } },
      sort: { field: "createdAt", direction: "desc" },
      cursor,
      limit: 10,
    }),
  ),
)

export const createRequestNote = mutation(["requestNotes"], (api, request: NewRequestNote) =>
  api.requestNote.create(request),
)

export const updateRequestNote = mutation(["requestNotes"], (api, update: RequestNoteUpdate) =>
  api.requestNote.update(update),
)

const deleteRequestNote = mutation(["requestNotes"], (api, { id, version }: RequestNoteRef) =>
  api.requestNote.delete({ id, version }),
)

export const deleteRequestNoteAtom = runtime.fn(deleteRequestNote)
