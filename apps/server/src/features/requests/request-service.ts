import {
  type NewRequest,
  type RequestId,
  type RequestMove,
  requestMoves,
  type RequestRef,
  type RequestUpdate,
} from "@app/domain/features/requests/request"
import { RequestMoveNotAllowedError } from "@app/domain/features/requests/request-errors"
import type { RequestQuery, RequestSearch } from "@app/domain/features/requests/request-listing"
import { Effect } from "effect"
import { authorize } from "../../auth/actor.ts"
import { RequestRepo } from "./request-repo.ts"

export class RequestService extends Effect.Service<RequestService>()("RequestService", {
  accessors: true,
  dependencies: [RequestRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* RequestRepo

    const create = Effect.fn("RequestService.create")(function* (request: NewRequest) {
      const actor = yield* authorize("requests.edit")
      return yield* repo.create(actor, { ...request, status: "Open" })
    })

    const get = Effect.fn("RequestService.get")(function* (id: RequestId) {
      const actor = yield* authorize("requests.read")
      return yield* repo.get(actor, id)
    })

    const update = Effect.fn("RequestService.update")(function* (request: RequestUpdate) {
      const actor = yield* authorize("requests.edit")
      const before = yield* repo.getAt(actor, request)
      return yield* repo.update(actor, before, { details: request.details })
    })

    const move = Effect.fn("RequestService.move")(function* ({ id, version, to }: RequestMove) {
      const actor = yield* authorize("requests.edit")
      const before = yield* repo.getAt(actor, { id, version }).pipe(
        Effect.filterOrFail(
          (current) => requestMoves[current.status].includes(to),
          (current) => new RequestMoveNotAllowedError({ requestId: id, from: current.status, to }),
        ),
      )
      return yield* repo.setState(actor, before, { status: to }, `Moved to ${to}`)
    })

    const remove = Effect.fn("RequestService.remove")(function* (ref: RequestRef) {
      const actor = yield* authorize("requests.delete")
      const before = yield* repo.getAt(actor, ref)
      yield* repo.remove(actor, before)
    })

    const list = Effect.fn("RequestService.list")(function* (search: RequestSearch) {
      const actor = yield* authorize("requests.read")
      return yield* repo.list(actor, search)
    })

    const count = Effect.fn("RequestService.count")(function* (query: RequestQuery) {
      const actor = yield* authorize("requests.read")
      return yield* repo.count(actor, query)
    })

    return { create, get, update, move, remove, list, count }
  }),
}) {}
