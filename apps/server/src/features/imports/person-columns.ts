import { PersonField } from "@app/domain/features/imports/import-fields"
import type { PersonDetails } from "@app/domain/features/persons/person"

export type EncodedDetails = typeof PersonDetails.Encoded

/** One person as a file has them. */
export type Cells = Record<PersonField, string>

export type Column = keyof Cells

export const columns: ReadonlyArray<Column> = PersonField.literals

export const requiredColumns: ReadonlyArray<Column> = [
  "name",
  "date_of_birth",
  "address_line1",
  "city",
  "postal_code",
]

type Field = Exclude<keyof EncodedDetails, "address"> | `address.${keyof EncodedDetails["address"]}`

export const columnOfField: Record<string, Column> = {
  name: "name",
  dateOfBirth: "date_of_birth",
  email: "email",
  phone: "phone",
  "address.line1": "address_line1",
  "address.line2": "address_line2",
  "address.city": "city",
  "address.postalCode": "postal_code",
} satisfies Record<Field, Column>

export const toDetails = (cells: Cells): EncodedDetails => ({
  name: cells.name,
  dateOfBirth: cells.date_of_birth,
  email: cells.email,
  phone: cells.phone,
  address: {
    line1: cells.address_line1,
    line2: cells.address_line2,
    city: cells.city,
    postalCode: cells.postal_code,
  },
})

export const toCells = ({ address, ...person }: EncodedDetails): Cells => ({
  name: person.name,
  date_of_birth: person.dateOfBirth,
  email: person.email ?? "",
  phone: person.phone ?? "",
  address_line1: address.line1,
  address_line2: address.line2 ?? "",
  city: address.city,
  postal_code: address.postalCode,
})
