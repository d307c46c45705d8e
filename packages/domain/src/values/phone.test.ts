import { expect, it } from "@effect/vitest"
import { verdictOn } from "../testing/verdict.ts"
import { Phone } from "./phone.ts"

it.each(["012345", "+44 (0)20 7946–0001", "030/123.456", "123456789012345"])(
  "%s is kept as typed",
  (phone) => {
    expect(verdictOn(Phone, phone)).toBe(phone)
  },
)

it.each(["01632 960123 ext 12", "+1 413 555 0142 x123456", "030 123456, Ext. 7", "123456 (ext 2)"])(
  "%s keeps its extension",
  (phone) => {
    expect(verdictOn(Phone, phone)).toBe(phone)
  },
)

it.each([
  ["\u202a+44\u00a07700\u00a0900123\u202c", "+44 7700 900123"],
  ["＋８１（３）１２３４－５６７８", "+81(3)1234-5678"],
  ["03ー1234−5678", "03-1234-5678"],
  ["۰۹۱۲ ٣٤٥ ६७८९", "0912 345 6789"],
  ["tel:+441632960123", "+441632960123"],
])("%s is pasted as %s", (pasted, phone) => {
  expect(verdictOn(Phone, pasted)).toBe(phone)
})

it.each(["12345", "12345 ext 6", "123456 ext", "1234567890123456", "call 123456", "4.42079E+11"])(
  "%s is no phone number",
  (phone) => {
    expect(verdictOn(Phone, phone)).toBe("Enter a phone number of 6 to 15 digits.")
  },
)
