import { Schema } from "effect"
import { optionalText, Text } from "./text.ts"

export const Address = Schema.Struct({
  line1: Text,
  line2: optionalText(Text),
  city: Text,
  postalCode: Text,
})
export type Address = typeof Address.Type
