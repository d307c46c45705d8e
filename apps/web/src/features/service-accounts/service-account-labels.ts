import type { Closed, Suspended } from "@app/domain/features/service-accounts/account-status"
import type { ServiceAccountDetails } from "@app/domain/features/service-accounts/service-account"
import type {
  Electricity,
  Gas,
  ServiceKind,
  Water,
} from "@app/domain/features/service-accounts/service"

type FieldOf<Members> = Members extends unknown ? Exclude<keyof Members, "_tag"> : never

type AccountField =
  FieldOf<ServiceAccountDetails | Water | Electricity | Gas | Suspended | Closed> | "status"

export const accountLabels: Record<AccountField, string> = {
  service: "Service",
  sewerage: "Sewerage",
  tariff: "Tariff",
  capacityKw: "Capacity (kW)",
  supply: "Supply",
  meterNumber: "Meter number",
  openedOn: "Opened on",
  supplyAddress: "Supply address",
  status: "Status",
  since: "Suspended since",
  reason: "Reason",
  closedOn: "Closed on",
}

export const serviceLabels: Record<ServiceKind, string> = {
  Water: "Water",
  Electricity: "Electricity",
  Gas: "Gas",
}

export const tariffLabels: Record<Electricity["tariff"], string> = {
  Flat: "Flat",
  TimeOfUse: "Time of use",
}

export const supplyLabels: Record<Gas["supply"], string> = { Mains: "Mains", Tank: "Tank" }
