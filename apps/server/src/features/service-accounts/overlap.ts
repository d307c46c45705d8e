import { closingOf } from "@app/domain/features/service-accounts/account-on-day"
import { MeterAlreadyInUseError } from "@app/domain/features/service-accounts/service-account-errors"
import type {
  ServiceAccount,
  ServiceAccountId,
} from "@app/domain/features/service-accounts/service-account"
import { DateTime, Option } from "effect"

// With the month's name, it reads the same in every country.
const inWords = (day: string) =>
  DateTime.formatUtc(DateTime.unsafeMake(day), { locale: "en-GB", dateStyle: "long" })

export const overlapWith = (
  accountId: ServiceAccountId,
  other: ServiceAccount,
): MeterAlreadyInUseError => {
  const end = Option.match(closingOf(other), {
    onNone: () => "onwards",
    onSome: (closedOn) => `until ${inWords(closedOn)}`,
  })
  return new MeterAlreadyInUseError({
    accountId,
    otherAccountId: Option.some(other.id),
    message: `Another account has this meter from ${inWords(other.details.openedOn)} ${end}.`,
  })
}
