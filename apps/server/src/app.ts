import { AppApi } from "@app/domain/app-api"
import { HttpApiBuilder } from "@effect/platform"
import { Layer } from "effect"
import { allJobs, allMigrations, PartsLive } from "./app-parts.ts"
import { AuthenticationLive } from "./auth/authentication.ts"
import { EncryptedSecretsLive } from "./auth/two-step/encrypted-secrets.ts"
import { ClusterLive } from "./database/cluster/cluster.ts"
import { DatabaseUrlLive } from "./database/database-url.ts"
import { DatabaseLive } from "./database/database.ts"
import { patientLayer } from "./database/patience.ts"
import { FirstRunLive } from "./first-run.ts"
import { ServerLive } from "./http/server.ts"
import { JobsLive } from "./jobs/jobs.ts"
import { SmallHeapLive } from "./start-up/memory.ts"
import { SupervisionLive } from "./telemetry/supervision.ts"
import { TelemetryLive } from "./telemetry/telemetry.ts"

/** The whole server. It listens last, once the database is migrated and set up. */
export const AppLive = ServerLive.pipe(
  Layer.provide(HttpApiBuilder.api(AppApi)),
  Layer.provide(JobsLive(allJobs)),
  Layer.provide(FirstRunLive),
  Layer.provide(PartsLive),
  Layer.provide([AuthenticationLive, SupervisionLive, ClusterLive]),
  Layer.provide(EncryptedSecretsLive),
  Layer.provide(DatabaseLive(allMigrations)),
  patientLayer,
  Layer.provide(DatabaseUrlLive),
  Layer.provide([TelemetryLive, SmallHeapLive]),
)
