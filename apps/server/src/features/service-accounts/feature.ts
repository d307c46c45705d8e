import { Effect } from "effect"
import type { Feature } from "../../feature.ts"
import { serviceAccounts } from "./migrations/0004-service-accounts.ts"
import { ServiceAccountHandlersLive } from "./service-account-handlers.ts"

export const serviceAccountFeature = {
  migrations: { "0004_service_accounts": serviceAccounts },
  layer: ServiceAccountHandlersLive,
  // The demo's persons come with their accounts.
  demo: Effect.void,
} satisfies Feature
