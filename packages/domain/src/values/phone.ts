import { Array, Schema } from "effect"
import { textUpTo } from "./text.ts"

const isDigit = (codePoint: number) => /\p{Nd}/u.test(String.fromCodePoint(codePoint))

/** Unicode lists each script's digits in a run from zero to nine, and some runs follow another. */
const toAsciiDigit = (digit: string) => {
  const codePoint = Number(digit.codePointAt(0))
  const earlier = Array.takeWhile(Array.range(1, 49), (steps) => isDigit(codePoint - steps))
  return String(earlier.length % 10)
}

const tidy = (phone: string) =>
  phone
    .normalize("NFKC")
    .replace(/^tel: ?/i, "")
    .replace(/(?![0-9])\p{Nd}/gu, toAsciiDigit)
    .replace(/[\u2212\u30fc]/g, "-")

const extension = /[\s,;]*\(?(?:extension|extn?|x|#)[.:=]?\s?\d{1,6}\)?$/i

const isNumber = (number: string) =>
  /^[\d\s+()./\p{Pd}]+$/u.test(number) && /^\d{6,15}$/.test(number.replace(/\D/g, ""))

/** Its grouping is kept as typed, since that tells staff how to read it out. */
export const Phone = textUpTo(200, tidy).pipe(
  Schema.filter((phone) => isNumber(phone.replace(extension, "")), {
    message: () => "Enter a phone number of 6 to 15 digits.",
    arbitrary: () => (fc) => fc.stringMatching(/^\+?[0-9]{2,3}[ -]?[0-9]{4,12}$/),
  }),
  Schema.brand("@App/Phone"),
)
export type Phone = typeof Phone.Type
