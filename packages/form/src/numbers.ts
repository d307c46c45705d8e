import { Boolean, Either } from "effect"

const decimal = /^[+-]?(\d+[.,]?\d*|[.,]\d+)$/
const mayBeThousands = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/

const comma = { mark: ",", doubt: "Leave out the point, or use a decimal comma." }
const point = { mark: ".", doubt: "Leave out the comma, or use a decimal point." }

const usersHabit = () =>
  Boolean.match((0.5).toLocaleString().includes(","), { onTrue: () => comma, onFalse: () => point })

// An input method may type full-width digits. NFKC on the whole text would also turn 2² into 22.
const tidy = (text: string) => text.replace(/[＋-９]/g, (wide) => wide.normalize("NFKC")).trim()

const plainly = (text: string) =>
  text
    .replace(",", ".")
    .replace(/^\+|\.$/g, "")
    .replace(/^(-?)\./, "$10.")

/**
 * Typed text as a plain decimal such as `-0.5`, or else what to ask for. Either mark will do, but
 * `1.000` and `1,000` count as one only with the decimal mark of the user's own locale.
 */
export const readDecimal = (typed: string, message: string): Either.Either<string, string> =>
  Either.right(tidy(typed)).pipe(
    Either.filterOrLeft(
      (text) => decimal.test(text) && Number.isFinite(Number(plainly(text))),
      () => message,
    ),
    Either.filterOrLeft(
      (text) => !mayBeThousands.test(text) || text.includes(usersHabit().mark),
      () => usersHabit().doubt,
    ),
    Either.map(plainly),
  )

export const showDecimal = (text: string): string => text.replace(".", usersHabit().mark)

export const showNumber = (value: number): string =>
  showDecimal(value.toLocaleString("en", { useGrouping: false, maximumSignificantDigits: 21 }))
