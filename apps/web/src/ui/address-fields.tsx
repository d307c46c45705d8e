import { Address } from "@app/domain/values/address"
import { Text } from "@app/domain/values/text"
import { type Fields, optionalText } from "@app/form"
import { Record, Schema } from "effect"
import type { ReactNode } from "react"
import { addressLabels as labels } from "./address-labels.ts"
import { TextInput } from "./form/text-input.tsx"

export const AddressForm = Schema.Struct({ ...Address.fields, line2: optionalText(Text) })

export type AddressHandles = Fields<typeof AddressForm>

export const fillAddress = (fields: AddressHandles, address: Address): void =>
  Record.toEntries(Schema.encodeSync(AddressForm)(address)).forEach(([key, text]) =>
    fields[key].set(text),
  )

export const AddressFields = ({ fields }: { readonly fields: AddressHandles }): ReactNode => (
  <>
    <TextInput field={fields.line1} label={labels.line1} />
    <TextInput field={fields.line2} label={labels.line2} hint="Optional" />
    <TextInput field={fields.city} label={labels.city} />
    <TextInput field={fields.postalCode} label={labels.postalCode} />
  </>
)
