import { Layer } from "effect"
import type { Feature } from "../../feature.ts"
import { addDemoRequests } from "./demo-requests.ts"
import { createRequests } from "./migrations/20261224210414-requests.ts"
import { requestCsv } from "./request-csv.ts"
import { RequestHandlersLive } from "./request-handlers.ts"
import { mailOverdueRequests, RequestReminderService } from "./request-reminder-service.ts"
import { RequestService } from "./request-service.ts"
import { requestTable } from "./request-table.ts"

export const requestFeature = {
  migrations: { "20261224210414_requests": createRequests },
  tables: [requestTable],
  layer: Layer.mergeAll(
    RequestHandlersLive,
    RequestService.Default,
    RequestReminderService.Default,
  ),
  jobs: [mailOverdueRequests],
  csv: requestCsv,
  demo: addDemoRequests,
} satisfies Feature
