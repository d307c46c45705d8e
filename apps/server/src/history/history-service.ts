import { parts } from "@app/domain/app-parts"
import { RecordEntry, type RecordHistorySearch } from "@app/domain/history/record-history"
import { Effect } from "effect"
import { anyMember, authorize } from "../auth/actor.ts"
import { HistoryRepo } from "./history-repo.ts"

const topics = parts.map(({ topics }) => topics).flat()

// What a removed feature has left behind is for admins alone.
const toRead = (topic: string) => topics.find(({ name }) => name === topic)?.needs ?? "manageStaff"

export class HistoryService extends Effect.Service<HistoryService>()("HistoryService", {
  accessors: true,
  dependencies: [HistoryRepo.Default],
  effect: Effect.gen(function* () {
    const repo = yield* HistoryRepo

    /** Only the entries tell whose record it is, and so which permission reading it needs. */
    const ofRecord = Effect.fn("HistoryService.ofRecord")(function* (search: RecordHistorySearch) {
      const { items, nextCursor } = yield* repo.ofRecord(yield* anyMember, search)
      yield* Effect.forEach(new Set(items.map(({ topic }) => toRead(topic))), authorize)
      return { items: items.map((entry) => new RecordEntry(entry)), nextCursor }
    })

    return { ofRecord }
  }),
}) {}
