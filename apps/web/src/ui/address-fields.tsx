import type { Address } from "@app/domain/values/address"
import type { Fields } from "@app/form"
import { Option } from "effect"
import type { ReactNode } from "react"
import { addressLabels as labels } from "./address-labels.ts"
import { TextInput } from "./form/text-input.tsx"

export type AddressHandles = Fields<typeof Address>

export const fillAddress = (fields: AddressHandles, address: Address): void => {
  fields.line1.set(address.line1)
  fields.line2.set(Option.getOrNull(address.line2))
  fields.city.set(address.city)
  fields.postalCode.set(address.postalCode)
}

export const AddressFields = ({ fields }: { readonly fields: AddressHandles }): ReactNode => (
  <>
    <TextInput field={fields.line1} label={labels.line1} />
    <TextInput field={fields.line2} label={labels.line2} hint="Optional" />
    <TextInput field={fields.city} label={labels.city} />
    <TextInput field={fields.postalCode} label={labels.postalCode} />
  </>
)
