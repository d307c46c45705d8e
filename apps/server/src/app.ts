import { AppApi } from "@app/domain/app-api"
import { HttpApiBuilder } from "@effect/platform"
import { Layer } from "effect"
import { AuthenticationLive } from "./auth/authentication.ts"
import { SessionHandlersLive } from "./auth/session-handlers.ts"
import { ChangeHandlersLive } from "./changes/change-handlers.ts"
import { ClusterLive } from "./database/cluster/cluster.ts"
import { DatabaseUrlLive } from "./database/database-url.ts"
import { DatabaseLive } from "./database/database.ts"
import { FirstRunLive } from "./first-run.ts"
import { HistoryHandlersLive } from "./history/history-handlers.ts"
import { HealthHandlersLive } from "./http/health-handlers.ts"
import { ServerLive } from "./http/server.ts"
import { ImportHandlersLive } from "./features/imports/import-handlers.ts"
import { ImportUpkeepLive } from "./features/imports/import-upkeep.ts"
import { ImportWorkflowLive } from "./features/imports/import-workflow.ts"
import { PersonHandlersLive } from "./features/persons/person-handlers.ts"
import { ServiceAccountHandlersLive } from "./features/service-accounts/service-account-handlers.ts"
import { StaffHandlersLive } from "./staff/staff-handlers.ts"
import { SupervisionLive } from "./telemetry/supervision.ts"
import { TelemetryLive } from "./telemetry/telemetry.ts"

const HandlersLive = Layer.mergeAll(
  HealthHandlersLive,
  SessionHandlersLive,
  StaffHandlersLive,
  ChangeHandlersLive,
  PersonHandlersLive,
  ServiceAccountHandlersLive,
  HistoryHandlersLive,
  ImportHandlersLive,
)

/** The whole server. It listens last, once the database is migrated and set up. */
export const AppLive = ServerLive.pipe(
  Layer.provide(HttpApiBuilder.api(AppApi)),
  Layer.provide([HandlersLive, FirstRunLive]),
  Layer.provide([ImportWorkflowLive, ImportUpkeepLive]),
  Layer.provide([AuthenticationLive, SupervisionLive, ClusterLive]),
  Layer.provide(DatabaseLive),
  Layer.provide(DatabaseUrlLive),
  Layer.provide(TelemetryLive),
)
