import { Effect } from "effect"
import type { Feature } from "../../feature.ts"
import { serviceAccounts } from "./migrations/0004-service-accounts.ts"
import { accountPeriods } from "./migrations/20261223061000-account-periods.ts"
import { accountLines } from "./migrations/20261224202907-account-lines.ts"
import { datesAhead } from "./migrations/20261224203017-dates-ahead.ts"
import { ServiceAccountHandlersLive } from "./service-account-handlers.ts"
import { serviceAccountTable } from "./service-account-table.ts"

export const serviceAccountFeature = {
  migrations: {
    "0004_service_accounts": serviceAccounts,
    "20261223061000_account_periods": accountPeriods,
    "20261224202907_account_lines": accountLines,
    "20261224203017_dates_ahead": datesAhead,
  },
  tables: [serviceAccountTable],
  layer: ServiceAccountHandlersLive,
  // The demo's persons come with their accounts.
  demo: Effect.void,
} satisfies Feature
