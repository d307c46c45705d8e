import { HistoryRpcs } from "@app/domain/history/history-rpcs"
import { Layer } from "effect"
import { authorize, Permit } from "../auth/permit.ts"
import { HistoryService } from "./history-service.ts"

export const HistoryHandlersLive = HistoryRpcs.toLayer({
  "history.list": (search) => HistoryService.list(search).pipe(authorize(Permit.read)),
}).pipe(Layer.provide(HistoryService.Default))
