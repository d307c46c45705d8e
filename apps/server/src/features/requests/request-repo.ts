import { Effect } from "effect"
import { recordStore } from "../../records/record-store.ts"
import { requestTable } from "./request-table.ts"

export class RequestRepo extends Effect.Service<RequestRepo>()("RequestRepo", {
  accessors: true,
  effect: Effect.gen(function* () {
    const store = yield* recordStore(requestTable)

    return {
      get: Effect.fn("RequestRepo.get")(store.get),
      getAt: Effect.fn("RequestRepo.getAt")(store.getAt),
      list: Effect.fn("RequestRepo.list")(store.list),
      count: Effect.fn("RequestRepo.count")(store.count),
      create: Effect.fn("RequestRepo.create")(store.create),
      update: Effect.fn("RequestRepo.update")(store.update),
      setState: Effect.fn("RequestRepo.setState")(store.setState),
      remove: Effect.fn("RequestRepo.remove")(store.remove),
    }
  }),
}) {}
