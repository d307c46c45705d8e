import { RecordHistoryRpcs } from "@app/domain/history/record-history"
import { Layer } from "effect"
import { authorize, Permit } from "../auth/permit.ts"
import { HistoryService } from "./history-service.ts"

export const HistoryHandlersLive = RecordHistoryRpcs.toLayer({
  "history.ofRecord": (search) => HistoryService.ofRecord(search).pipe(authorize(Permit.read)),
}).pipe(Layer.provide(HistoryService.Default))
