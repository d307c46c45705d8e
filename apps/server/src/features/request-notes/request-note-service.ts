import type {
  NewRequestNote,
  RequestNoteId,
  RequestNoteRef,
  RequestNoteUpdate,
} from "@app/domain/features/request-notes/request-note"
import type {
  RequestNoteQuery,
  RequestNoteSearch,
} from "@app/domain/features/request-notes/request-note-listing"
import { Effect } from "effect"
import { authorize, memberIdOf } from "../../auth/actor.ts"
import { RequestNoteRepo } from "./request-note-repo.ts"

export class RequestNoteService extends Effect.Service<RequestNoteService>()("RequestNoteService", {
  accessors: true,
  dependencies: [RequestNoteRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* RequestNoteRepo

    const create = Effect.fn("RequestNoteService.create")(function* (request: NewRequestNote) {
      const actor = yield* authorize("requests.edit")
      return yield* repo.create(actor, { ...request, createdBy: memberIdOf(actor) })
    })

    const get = Effect.fn("RequestNoteService.get")(function* (id: RequestNoteId) {
      const actor = yield* authorize("requests.read")
      return yield* repo.get(actor, id)
    })

    const update = Effect.fn("RequestNoteService.update")(function* (request: RequestNoteUpdate) {
      const actor = yield* authorize("requests.edit")
      const before = yield* repo.getAt(actor, request)
      return yield* repo.update(actor, before, { details: request.details })
    })

    const remove = Effect.fn("RequestNoteService.remove")(function* (ref: RequestNoteRef) {
      const actor = yield* authorize("requests.delete")
      const before = yield* repo.getAt(actor, ref)
      yield* repo.remove(actor, before)
    })

    const list = Effect.fn("RequestNoteService.list")(function* (search: RequestNoteSearch) {
      const actor = yield* authorize("requests.read")
      return yield* repo.list(actor, search)
    })

    const count = Effect.fn("RequestNoteService.count")(function* (query: RequestNoteQuery) {
      const actor = yield* authorize("requests.read")
      return yield* repo.count(actor, query)
    })

    return { create, get, update, remove, list, count }
  }),
}) {}
