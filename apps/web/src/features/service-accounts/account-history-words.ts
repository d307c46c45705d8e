import type { AccountStatus } from "@app/domain/features/service-accounts/account-status"
import type { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"
import { type HistoryWords, labelFrom } from "../../history/history-words.ts"
import { addressLabels } from "../../ui/address-labels.ts"
import { formatDate, formatFlag } from "../../ui/format.ts"
import { accountLabels, supplyLabels, tariffLabels } from "./service-account-labels.ts"

export const accountWords: HistoryWords<typeof ServiceAccountDetails | typeof AccountStatus> = {
  labels: { ...accountLabels, ...addressLabels },
  formats: {
    openedOn: formatDate,
    since: formatDate,
    closedOn: formatDate,
    sewerage: (stored) => formatFlag(stored === "true"),
    tariff: labelFrom(tariffLabels),
    supply: labelFrom(supplyLabels),
  },
}
