import { RecordHistoryRpcs } from "@app/domain/history/record-history"
import { Layer } from "effect"
import { HistoryService } from "./history-service.ts"

export const HistoryHandlersLive = RecordHistoryRpcs.toLayer({
  "history.ofRecord": (search) => HistoryService.ofRecord(search),
}).pipe(Layer.provide(HistoryService.Default))
