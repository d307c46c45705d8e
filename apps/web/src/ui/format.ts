import type { Address } from "@app/domain/values/address"
import { Array, Boolean, DateTime, Option } from "effect"

// Years are typed in the Gregorian calendar, so they are shown in it, whatever the locale's own.
const dates = { dateStyle: "medium", calendar: "gregory" } as const

// A calendar date has no zone. Read and written as UTC, it is the same day everywhere.
const days = new Intl.DateTimeFormat(undefined, { ...dates, timeZone: "UTC" })
const moments = new Intl.DateTimeFormat(undefined, { ...dates, timeStyle: "short" })

// Four digits stay together, since they may be a year.
const numbers = new Intl.NumberFormat(undefined, { useGrouping: "min2", maximumFractionDigits: 20 })

const isNumeric = (text: string): text is `${number}` => /^-?\d+(\.\d{1,20})?$/.test(text)

export const formatText = (text: string): string => text

export const formatNumber = (number: number): string => numbers.format(number)

/**
 * For a decimal or an amount of money, with as many decimals as it has. `Intl` formats a string of
 * digits exactly, where a `number` would be rounded.
 */
export const formatDecimal = (decimal: string): string =>
  Option.match(Option.liftPredicate(decimal, isNumeric), {
    onNone: () => decimal,
    onSome: (digits) => {
      const minimumFractionDigits = digits.split(".")[1]?.length ?? 0
      return new Intl.NumberFormat(undefined, { minimumFractionDigits }).format(digits)
    },
  })

export const formatDate = (date: string): string =>
  DateTime.make(`${date}T00:00:00Z`).pipe(
    Option.match({ onNone: () => date, onSome: DateTime.formatIntl(days) }),
  )

/** Takes a record's own `createdAt`, or the text of a `Moment` field. */
export const formatMoment = (moment: DateTime.Utc | string): string =>
  Option.match(DateTime.make(moment), {
    onNone: () => String(moment),
    onSome: DateTime.formatIntl(moments),
  })

/** @public */
export const formatAddress = ({ line1, line2, city, postalCode }: Address): string =>
  [line1, ...Array.fromOption(line2), `${city} ${postalCode}`].join("\n")

export const formatFlag = (flag: boolean): string =>
  Boolean.match(flag, { onTrue: () => "Yes", onFalse: () => "No" })
