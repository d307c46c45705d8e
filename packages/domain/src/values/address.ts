import { Schema } from "effect"
import { optionalText, Text } from "./text.ts"

/** Two people's edits of one address are never mixed: a form asks which address to keep. */
export const Address = Schema.Struct({
  line1: Text,
  line2: optionalText(Text),
  city: Text,
  postalCode: Text,
}).annotations({ mergesAsOne: true })
export type Address = typeof Address.Type
