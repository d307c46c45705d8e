import { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"
import { Electricity, Gas, ServiceKind, Water } from "@app/domain/features/service-accounts/service"
import { Schema } from "effect"
import { viewOf } from "../../reading/view.ts"
import { formatAddress, formatDate, formatFlag, formatNumber, formatText } from "../../ui/format.ts"
import {
  accountLabels,
  serviceLabels,
  supplyLabels,
  tariffLabels,
} from "./service-account-labels.ts"

/** Every field that an account can have. The history gives a union's tag under the union's name. */
const AccountFields = Schema.Struct({
  ...ServiceAccountDetails.fields,
  service: ServiceKind,
  ...Water.fields,
  ...Electricity.fields,
  ...Gas.fields,
  status: Schema.String,
  ...Suspended.fields,
  ...Closed.fields,
})

// A day in the history may have come, or be still ahead.
const labels = {
  ...accountLabels,
  openedOn: "Day of opening",
  since: "Suspended from",
  closedOn: "Day of closing",
}

export const accountView = viewOf(AccountFields, labels, {
  service: (kind) => serviceLabels[kind],
  sewerage: formatFlag,
  tariff: (tariff) => tariffLabels[tariff],
  capacityKw: formatNumber,
  supply: (supply) => supplyLabels[supply],
  meterNumber: formatText,
  openedOn: formatDate,
  supplyAddress: formatAddress,
  status: formatText,
  since: formatDate,
  reason: formatText,
  closedOn: formatDate,
})
