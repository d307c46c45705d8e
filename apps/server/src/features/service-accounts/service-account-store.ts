import {
  MeterAlreadyInUseError,
  ServiceAccountIdTakenError,
  ServiceAccountNotFoundError,
  ServiceAccountVersionConflictError,
} from "@app/domain/features/service-accounts/service-account-errors"
import { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { recordStore } from "../../records/record-store.ts"

export const serviceAccountStore = recordStore({
  name: "service_accounts",
  topic: "serviceAccounts",
  Entity: ServiceAccount,
  owner: "personId",
  notFound: (accountId) => new ServiceAccountNotFoundError({ accountId }),
  idTaken: (accountId) => new ServiceAccountIdTakenError({ accountId }),
  conflict: (current) => new ServiceAccountVersionConflictError({ current }),
  violations: (accountId) => ({
    service_accounts_meter_key: () => new MeterAlreadyInUseError({ accountId }),
  }),
})
