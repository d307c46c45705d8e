import { parts } from "@app/domain/app-parts"
import { RecordEntry, type RecordHistorySearch } from "@app/domain/history/record-history"
import { Effect } from "effect"
import { ensureMay, Permit } from "../auth/permit.ts"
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
      yield* Permit.read
      const { items, nextCursor } = yield* repo.ofRecord(search)
      yield* Effect.forEach(new Set(items.map(({ topic }) => toRead(topic))), ensureMay)
      return { items: items.map((entry) => new RecordEntry(entry)), nextCursor }
    })

    return { ofRecord }
  }),
}) {}
