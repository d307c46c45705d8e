import {
  MeterAlreadyInUseError,
  ServiceAccountIdTakenError,
  ServiceAccountNotFoundError,
  ServiceAccountVersionConflictError,
} from "@app/domain/features/service-accounts/service-account-errors"
import { ServiceAccount } from "@app/domain/features/service-accounts/service-account"
import { recordTable } from "../../records/record-table.ts"
import { everyMember } from "../../records/visibility.ts"

export const serviceAccountTable = recordTable({
  name: "service_accounts",
  topic: "serviceAccounts",
  Entity: ServiceAccount,
  owner: "personId",
  visibleTo: everyMember,
  notFound: (accountId) => new ServiceAccountNotFoundError({ accountId }),
  idTaken: (accountId) => new ServiceAccountIdTakenError({ accountId }),
  conflict: (current) => new ServiceAccountVersionConflictError({ current }),
  violations: (accountId) => ({
    service_accounts_meter_key: () => new MeterAlreadyInUseError({ accountId }),
  }),
})
