import { Schema } from "effect"
import { Text } from "./text.ts"

const hasSixToFifteenDigits = (phone: string) => /^\d{6,15}$/.test(phone.replace(/\D/g, ""))

/** Kept as typed: how a number is grouped tells the clerk how to read it out. */
export const Phone = Text.pipe(
  Schema.filter((phone) => /^[\d\s+()./\p{Pd}]+$/u.test(phone) && hasSixToFifteenDigits(phone), {
    message: () => "Enter a phone number of 6 to 15 digits.",
    arbitrary: () => (fc) => fc.stringMatching(/^\+?[0-9]{2,3}[ -]?[0-9]{4,12}$/),
  }),
  Schema.brand("@App/Phone"),
)
export type Phone = typeof Phone.Type
