import type { ImportField } from "@app/domain/features/imports/import-fields"
import { GasSupply, ServiceKind, Tariff } from "@app/domain/features/service-accounts/service"
import type { FileField } from "@app/domain/imports/columns"

const text = (
  name: ImportField,
  label: string,
  options: ReadonlyArray<string> = [],
): FileField => ({
  name,
  label,
  kind: "text",
  options,
})

const date = (name: ImportField, label: string): FileField => ({
  ...text(name, label),
  kind: "date",
})

export const personFields: ReadonlyArray<FileField> = [
  text("name", "Name"),
  date("date_of_birth", "Date of birth"),
  text("email", "Email"),
  text("phone", "Phone"),
  text("address_line1", "Address line 1"),
  text("address_line2", "Address line 2"),
  text("city", "City"),
  text("postal_code", "Postal code"),
]

export const accountFields: ReadonlyArray<FileField> = [
  text("service", "Service", ServiceKind.literals),
  text("meter_number", "Meter number"),
  date("opened_on", "Opened on"),
  text("sewerage", "Sewerage", ["Yes", "No"]),
  text("tariff", "Tariff", Tariff.literals),
  text("capacity_kw", "Capacity (kW)"),
  text("supply", "Gas supply", GasSupply.literals),
  text("supply_line1", "Supply address line 1"),
  text("supply_line2", "Supply address line 2"),
  text("supply_city", "Supply city"),
  text("supply_postal_code", "Supply postal code"),
  text("status", "Status", ["Active", "Suspended", "Closed"]),
  date("status_date", "Suspended or closed on"),
  text("status_reason", "Reason for suspension"),
]

export const allFields: ReadonlyArray<FileField> = [...personFields, ...accountFields]
