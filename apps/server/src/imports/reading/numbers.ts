import { DecimalMark } from "@app/domain/imports/file-url-params"
import { Array, BigDecimal, Boolean, Option } from "effect"

const currency = String.raw`(?:[A-Z]{0,2}\p{Sc}|[A-Z]{3}|kr\.?|zł|Kč|Ft|Fr\.)`

const aroundNumber = new RegExp(String.raw`^([-+]?)\s*${currency}\s*|\s*${currency}$`, "gu")

/** Takes off a currency, and puts a minus in front, where an accountant has brackets or a last one. */
const bare = (text: string) =>
  text
    .slice(0, 100)
    .replace(/[−–]/g, "-")
    .replace(aroundNumber, "$1")
    .replace(/^\((.+)\)$|^([^-]+)-$/, "-$1$2")
    .replace(aroundNumber, "$1")

// Thousands come in threes, or in twos before the last three, as in India.
const writtenWith = (decimal: string, grouping: string) =>
  new RegExp(
    String.raw`^(?<sign>[-+]?)(?=${decimal}?\d)(?<whole>\d*|[1-9]\d{0,2}(?:[${grouping}\s'’]\d{2,3})*[${grouping}\s'’]\d{3})(?:${decimal}(?<decimals>\d*))?(?:e(?<power>[-+]?\d\d?))?$`,
    "i",
  )

const notations: Record<DecimalMark, RegExp> = {
  point: writtenWith(String.raw`\.`, ","),
  comma: writtenWith(",", "."),
}

/** The decimal marks with which a number can be read, where that makes a difference. */
export const possibleMarks = (text: string): ReadonlyArray<DecimalMark> =>
  DecimalMark.literals.filter((mark) => /[.,]/.test(text) && notations[mark].test(bare(text)))

export const withMark =
  (mark: DecimalMark = "point") =>
  (number: string): string =>
    number.replace(".", { point: ".", comma: "," }[mark])

// A spreadsheet saves 123456789012 as 1.23457E+11.
const hasLostDigits = (text: string) => /^-?\d[.,]\d{1,13}E\+(1[1-9]|[2-9]\d)$/i.test(text)

const inFull = (number: string, power: string) => {
  const { value, scale } = BigDecimal.unsafeFromString(`${number}e${power}`)
  const digits = String(value).padStart(scale + 1, "0") + "0".repeat(Math.max(-scale, 0))
  const whole = digits.length - Math.max(scale, 0)
  return `${digits.slice(0, whole)}.${digits.slice(whole)}`
}

const plainly = ({
  sign = "",
  whole = "",
  decimals = "",
  power,
}: Partial<Record<string, string>>) => {
  const number = `${whole.replace(/\D/g, "").padStart(1, "0")}.${decimals}`
  const digits = Option.match(Option.fromNullable(power), {
    onNone: () => number,
    onSome: (it) => inFull(number.replace(/\.$/, ""), it),
  })
  return sign.replace("+", "") + digits.replace(/\.$/, "")
}

/** Spells a number as `-1234.5`. Other text passes through, for the domain's schema to refuse. */
export const readNumber = (text: string, mark: DecimalMark): string =>
  Option.fromNullable(notations[mark].exec(bare(text))?.groups).pipe(
    Option.filter(() => !hasLostDigits(text)),
    Option.match({ onSome: plainly, onNone: () => text }),
  )

const wrongMark: Record<DecimalMark, string> = {
  point: "This number has a decimal comma, but its column is read with a decimal point.",
  comma: "This number has a decimal point, but its column is read with a decimal comma.",
}

/** Why a number can't be read, where more can be said than the domain's schema does. */
export const explainNumber = (text: string, mark: DecimalMark): Option.Option<string> =>
  Boolean.match(hasLostDigits(text), {
    onTrue: () =>
      Option.some(
        "A spreadsheet has rounded this number. Format the column to show all its digits.",
      ),
    onFalse: () =>
      Option.liftPredicate(possibleMarks(text), Array.isNonEmptyReadonlyArray).pipe(
        Option.filter((marks) => !marks.includes(mark)),
        Option.as(wrongMark[mark]),
      ),
  })
