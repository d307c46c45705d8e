import type { Address } from "@app/domain/values/address"

export const addressLabels: Record<keyof Address, string> = {
  line1: "Address line 1",
  line2: "Address line 2",
  city: "City",
  postalCode: "Postal code",
}
