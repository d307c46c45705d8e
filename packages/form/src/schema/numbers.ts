import { Array, Boolean, Either, Option } from "effect"

const comma = { mark: ",", advice: "Leave out the point, or use a decimal comma." }
const point = { mark: ".", advice: "Leave out the comma, or use a decimal point." }

const usersHabit = () =>
  Boolean.match((0.5).toLocaleString().includes(","), { onTrue: () => comma, onFalse: () => point })

// Unicode keeps each script's digits together and in order, so a digit is its place in that run.
const valueOfDigit = (code: number): number =>
  Boolean.match(/\p{Nd}/u.test(String.fromCharCode(code - 1)), {
    onTrue: () => (valueOfDigit(code - 1) + 1) % 10,
    onFalse: () => 0,
  })

/** In ASCII, with a space for each mark that only ever groups. NFKC would turn 2² into 22. */
const tidy = (text: string) =>
  text
    .replace(/[＋-／]/g, (wide) => wide.normalize("NFKC"))
    .replace(/(?=[\u0080-\uffff])\p{Nd}/gu, (digit) => String(valueOfDigit(digit.charCodeAt(0))))
    .replace(/\p{Bidi_Control}/gu, "")
    .replace(/[−–]/g, "-")
    .replace(/٫/g, usersHabit().mark)
    .replace(/[\s'’٬]/g, " ")
    .trim()

// Thousands, or India's lakhs and crores.
const groupedBy = (mark: string) =>
  String.raw`[1-9]\d{0,2}(?:${mark}\d{3})+|[1-9]\d?(?:${mark}\d\d)+${mark}\d{3}`

const notations = [
  String.raw`(?=[.,]?\d)(\d*)(?:[.,](\d*))?`,
  String.raw`(${groupedBy(",")})(?:\.(\d*))?`,
  String.raw`(${groupedBy("[.]")})(?:,(\d*))?`,
  String.raw`(${groupedBy(" ")})(?:[.,](\d*))?`,
].map((notation) => new RegExp(`^([+-]?)${notation}$`))

const plainly = (text: string) =>
  Array.findFirst(notations, (notation) => Option.fromNullable(notation.exec(text))).pipe(
    Option.map(([, sign = "", whole = "", decimals = ""]) =>
      `${sign}${whole.replace(/\D/g, "").padStart(1, "0")}.${decimals}`.replace(/^\+|\.$/g, ""),
    ),
    Option.filter((plain) => Number.isFinite(Number(plain))),
  )

const mayBeThousands = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

const doubtAbout = (text: string) =>
  `${usersHabit().advice} It could mean ${text.replace(/[.,]/, "")} or ${showDecimal(String(Number(text.replace(",", "."))))}.`

/**
 * Typed text as a plain decimal such as `-0.5`, or else what to ask for. It takes whatever has one
 * reading. `1.000` and `1,000` have two, unless the mark is the decimal mark of the user's locale.
 */
export const readDecimal = (typed: string, message: string): Either.Either<string, string> =>
  Either.right(tidy(typed)).pipe(
    Either.filterOrLeft(
      (text) => !mayBeThousands.test(text) || text.includes(usersHabit().mark),
      doubtAbout,
    ),
    Either.filterOrLeft(
      (text) => !/^\(.*\d.*\)$|\d ?-$/.test(text),
      () => "If this is below zero, start it with a minus sign.",
    ),
    Either.flatMap((text) => Either.fromOption(plainly(text), () => message)),
  )

// A cent sign changes the amount, so it stays, and is refused.
const currency = String.raw`[A-Z]{0,3}(?![¢￠])\p{Sc}`

/** An amount without the one currency sign that stands before or after it. */
export const withoutCurrency = (typed: string): string =>
  tidy(typed).replace(new RegExp(`(?<=^[+-]?)${currency} *| *${currency}$`, "u"), "")

export const showDecimal = (text: string): string => text.replace(".", usersHabit().mark)

export const showNumber = (value: number): string =>
  showDecimal(value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }))
