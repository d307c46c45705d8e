import { Address } from "@app/domain/values/address"
import { addressLabels } from "../ui/address-labels.ts"
import { formatText } from "../ui/format.ts"
import { orNone } from "../ui/values.tsx"
import { type View, viewOf } from "./view.ts"

/** For the history, which names the part of an address that changed. @public */
export const addressView: View<Address, keyof Address> = viewOf(Address, addressLabels, {
  line1: formatText,
  line2: orNone(formatText),
  city: formatText,
  postalCode: formatText,
})
