import type { Address } from "@app/domain/values/address"
import { Array, Boolean, DateTime, Option } from "effect"

// A calendar date has no zone. Read and written as UTC, it is the same day everywhere.
const days = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeZone: "UTC" })
const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" })

export const formatDate = (date: string): string =>
  DateTime.make(`${date}T00:00:00Z`).pipe(
    Option.match({ onNone: () => date, onSome: DateTime.formatIntl(days) }),
  )

export const formatMoment = (moment: DateTime.Utc): string => DateTime.formatIntl(moment, moments)

/** @public */
export const formatAddress = ({ line1, line2, city, postalCode }: Address): string =>
  [line1, ...Array.fromOption(line2), `${city} ${postalCode}`].join("\n")

export const formatFlag = (flag: boolean): string =>
  Boolean.match(flag, { onTrue: () => "Yes", onFalse: () => "No" })
