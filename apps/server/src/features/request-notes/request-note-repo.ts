import { Effect } from "effect"
import { recordStore } from "../../records/record-store.ts"
import { requestNoteTable } from "./request-note-table.ts"

export class RequestNoteRepo extends Effect.Service<RequestNoteRepo>()("RequestNoteRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const store = yield* recordStore(requestNoteTable)

    return {
      get: Effect.fn("RequestNoteRepo.get")(store.get),
      getAt: Effect.fn("RequestNoteRepo.getAt")(store.getAt),
      list: Effect.fn("RequestNoteRepo.list")(store.list),
      count: Effect.fn("RequestNoteRepo.count")(store.count),
      create: Effect.fn("RequestNoteRepo.create")(store.create),
      update: Effect.fn("RequestNoteRepo.update")(store.update),
      remove: Effect.fn("RequestNoteRepo.remove")(store.remove),
    }
  }),
}) {}
