import { about } from "@app/domain/changes/keys"
import { PersonId } from "@app/domain/features/persons/person"
import {
  type NewRequest,
  RequestId,
  type RequestMove,
  type RequestRef,
  type RequestUpdate,
} from "@app/domain/features/requests/request"
import { requestListing } from "@app/domain/features/requests/request-listing"
import type { Cursor } from "@app/domain/search/search"
import { Atom } from "@effect-atom/atom-react"
import type { Option } from "effect"
import { runtime } from "../../api/api.ts"
import { mutation, query } from "../../api/calls.ts"
import { pagedQuery } from "../../api/paged-query.ts"
import { historyQuery } from "../../history/history-query.ts"
import { listAtoms } from "../../records/list-atoms.ts"

export const requestAtom = Atom.family((id: RequestId) =>
  query(about(id, ["requests"]), (api) => api.request.get({ id })),
)

export const requestList = listAtoms(["requests"], requestListing, {
  page: (api, search) => api.request.list(search),
  count: (api, search) => api.request.count(search),
})

export const requestHistoryAtom = Atom.family((id: RequestId) => historyQuery("requests", id))

export const requestsByPersonAtom = Atom.family((id: string) =>
  pagedQuery(about(id, ["requests"]), (api, cursor: Option.Option<Cursor>) =>
    api.request.list({ filter: { personId: { in: [PersonId.make(id)] } }, cursor, limit: 10 }),
  ),
)

export const createRequest = mutation(["requests"], (api, request: NewRequest) =>
  api.request.create(request),
)

export const updateRequest = mutation(["requests"], (api, update: RequestUpdate) =>
  api.request.update(update),
)

export const moveRequest = mutation(["requests"], (api, move: RequestMove) =>
  api.request.move(move),
)

export const deleteRequest = mutation(["requests"], (api, { id, version }: RequestRef) =>
  api.request.delete({ id, version }),
)

export const deleteRequestAtom = runtime.fn(deleteRequest)
