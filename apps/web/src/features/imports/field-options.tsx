import {
  AccountField,
  PersonField,
  type ImportField,
} from "@app/domain/features/imports/import-fields"
import type { ReactNode } from "react"

export const fieldLabels: Record<ImportField, string> = {
  name: "Name",
  date_of_birth: "Date of birth",
  email: "Email",
  phone: "Phone",
  address_line1: "Address line 1",
  address_line2: "Address line 2",
  city: "City",
  postal_code: "Postal code",
  service: "Service",
  meter_number: "Meter number",
  opened_on: "Opened on",
  sewerage: "Sewerage",
  tariff: "Tariff",
  capacity_kw: "Capacity (kW)",
  supply: "Gas supply",
  supply_line1: "Supply address line 1",
  supply_line2: "Supply address line 2",
  supply_city: "Supply city",
  supply_postal_code: "Supply postal code",
  status: "Status",
  status_date: "Suspended or closed on",
  status_reason: "Reason for suspension",
}

const optionsFor = (fields: ReadonlyArray<ImportField>) =>
  fields.map((field) => (
    <option key={field} value={field}>
      {fieldLabels[field]}
    </option>
  ))

export const FieldOptions = (): ReactNode => (
  <>
    <optgroup label="Person">{optionsFor(PersonField.literals)}</optgroup>
    <optgroup label="Account">{optionsFor(AccountField.literals)}</optgroup>
  </>
)
